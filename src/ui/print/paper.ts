import { fail, quote } from '../../core/base/errors.js';

/** A number of millimetres, or text with a unit: `mm`, `cm`, `in`, `pt` or `px`. */
export type Length = number | string;

export type PaperName = 'A3' | 'A4' | 'A5' | 'B4' | 'B5' | 'letter' | 'legal' | 'tabloid';

export interface PaperOptions {
  /** A name, or a width and a height. The default is A4. */
  paper?: PaperName | readonly [width: Length, height: Length];
  landscape?: boolean;
  /** One to four lengths, in the order of CSS: `'20mm 1in'`. The default is 15 mm. */
  margin?: Length;
}

/** In CSS pixels. */
export interface Paper {
  readonly width: number;
  readonly height: number;
  readonly margin: readonly [top: number, right: number, bottom: number, left: number];
}

const PAPERS: Record<PaperName, readonly [Length, Length]> = {
  A3: [297, 420],
  A4: [210, 297],
  A5: [148, 210],
  B4: [250, 353],
  B5: [176, 250],
  letter: ['8.5in', '11in'],
  legal: ['8.5in', '14in'],
  tabloid: ['11in', '17in'],
};

const PIXELS: Record<string, number> = { mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 96 / 72, px: 1 };
/** An inch, below which not even a header and a row have room. */
const MIN_PRINTABLE_SIZE = 96;

function toPixels(option: string, length: Length): number {
  const [, amount, unit = 'mm'] = /^(\d*\.?\d+)(mm|cm|in|pt|px)?$/.exec(`${length}`) ?? [];
  if (amount === undefined) {
    fail(
      'invalid-option',
      `${option} has the length ${quote(length)}. Give millimetres, or text in mm, cm, in, pt or px.`,
    );
  }
  return Number(amount) * PIXELS[unit]!;
}

function sizeOf(paper: unknown): readonly [Length, Length] {
  if (Array.isArray(paper) && paper.length === 2) return [paper[0], paper[1]];
  const named = Object.entries(PAPERS).find(
    ([name]) => name.toLowerCase() === `${paper}`.toLowerCase(),
  );
  return (
    named?.[1] ??
    fail(
      'invalid-option',
      `paper is ${Object.keys(PAPERS).join(', ')} or [width, height], not ${quote(paper)}.`,
    )
  );
}

export function toPaper({ paper = 'A4', landscape, margin = 15 }: PaperOptions): Paper {
  const sides = sizeOf(paper).map((side) => toPixels('paper', side));
  const [width = 0, height = 0] = landscape ? sides.sort((a, b) => b - a) : sides;
  const lengths = `${margin}`.trim().split(/\s+/);
  if (lengths.length > 4) {
    fail('invalid-option', `margin has one to four lengths, not ${quote(margin)}.`);
  }
  const [top = 0, right = top, bottom = top, left = right] = lengths.map((length) =>
    toPixels('margin', length),
  );
  if (Math.min(width - left - right, height - top - bottom) < MIN_PRINTABLE_SIZE) {
    fail(
      'invalid-option',
      `A margin of ${quote(margin)} leaves less than an inch of the paper. Make it smaller, or the paper larger.`,
    );
  }
  return { width, height, margin: [top, right, bottom, left] };
}
