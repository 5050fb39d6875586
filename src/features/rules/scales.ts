import { fail, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import { remember } from '../../core/base/remember.js';
import { toNumber, valueKind } from '../../core/values/value.js';
import type { Selection } from './options.js';
import type { CellView } from './view-types.js';

export interface ScaleOptions<Col> extends Pick<Selection<Col>, 'row' | 'col' | 'section'> {
  /** The ends of the scale. They default to the least and the greatest selected value. */
  min?: number;
  max?: number;
}

const SCALE: Kinds<ScaleOptions<Name>> = {
  row: 'string, number or list',
  col: 'string, number or list',
  section: 'string',
  min: 'number',
  max: 'number',
};

type Range = readonly [min: number, max: number];
type Style = Record<string, string>;

// An interface would not fit a rule's index signatures.
export type ScaleRule<Col> = Pick<Selection<Col>, 'row' | 'col' | 'section'> & {
  when: (cell: CellView<unknown>) => boolean;
  style: (cell: CellView<unknown>) => Style;
};

function scaleRule<Col extends Name>(
  options: ScaleOptions<Col>,
  paint: (value: number, range: Range) => Style,
): ScaleRule<Col> {
  const { row, col, section = 'body' } = options;
  const ranges = new WeakMap<object, Range>();
  const rangeOf = (values: unknown[]): Range =>
    values
      .filter(isFiniteNumber)
      .map(toNumber)
      .reduce<Range>(
        ([min, max], n) => [Math.min(min, n), Math.max(max, n)],
        [Infinity, -Infinity],
      );
  // The scale covers every cell that it styles, including the records of a tree that totals leave out.
  rangeOf.seesUncounted = true;
  return {
    row,
    col,
    section,
    when: (cell) => !cell.header && isFiniteNumber(cell.value) && !cell.total,
    style({ table, value }) {
      const [min, max] = remember(ranges, table, () => {
        return (table.aggregate(rangeOf, { row, col }) as Range | undefined) ?? [0, 0];
      });
      return paint(toNumber(value), [options.min ?? min, options.max ?? max]);
    },
  };
}

const isFiniteNumber = (value: unknown): boolean =>
  valueKind(value) === 'number' && Number.isFinite(toNumber(value));

const normalize = (value: number, [min, max]: Range): number =>
  max > min ? Math.min(1, Math.max(0, (value - min) / (max - min))) : 0;

/** A rule that colours numbers by size, with black or white text, whichever reads better. */
export function heatMap<const Col extends Name = never>(
  options: ScaleOptions<Col> & {
    /** Two or more `#rrggbb` colours, from low to high. */
    colors?: readonly string[];
  } = {},
): ScaleRule<Col> {
  readOptions(options, { ...SCALE, colors: 'list' }, 'heatMap');
  const stops = (options.colors ?? ['#f3f8fd', '#6baed6', '#08306b']).map(toChannels);
  if (stops.length < 2) fail('invalid-option', 'heatMap needs two or more colors.');
  return scaleRule(options, (value, range) => {
    const place = normalize(value, range) * (stops.length - 1);
    const below = Math.min(Math.floor(place), stops.length - 2);
    const channels = stops[below]!.map((low, index) =>
      Math.round(low + (stops[below + 1]![index]! - low) * (place - below)),
    );
    // At this luminance black and white have the same contrast, 4.58, which passes WCAG AA.
    const color = luminanceOf(channels) > 0.179 ? '#000' : '#fff';
    return { backgroundColor: `rgb(${channels.join(', ')})`, color };
  });
}

function toChannels(color: string): number[] {
  if (!/^#([\da-f]{3}){1,2}$/i.test(color)) {
    fail('invalid-option', `heatMap takes colors such as "#08306b", not ${quote(color)}.`);
  }
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color;
  return digits.match(/\w\w/g)!.map((pair) => Number.parseInt(pair, 16));
}

function luminanceOf(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => {
    const share = channel / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** A rule that draws a bar behind each number, from zero. */
export function dataBars<const Col extends Name = never>(
  options: ScaleOptions<Col> & { color?: string; negativeColor?: string } = {},
): ScaleRule<Col> {
  readOptions(options, { ...SCALE, color: 'string', negativeColor: 'string' }, 'dataBars');
  const { color = 'rgba(66, 146, 198, 0.35)', negativeColor = 'rgba(222, 70, 60, 0.35)' } = options;
  return scaleRule(options, (value, [min, max]) => {
    const range: Range = [options.min ?? Math.min(min, 0), options.max ?? Math.max(max, 0)];
    const [from, to] = [Math.min(value, 0), Math.max(value, 0)].map(
      (end) => `${Number((normalize(end, range) * 100).toFixed(1))}%`,
    );
    const fill = value < 0 ? negativeColor : color;
    return {
      backgroundImage: `linear-gradient(to var(--spanwise-end, right), transparent ${from}, ${fill} ${from}, ${fill} ${to}, transparent ${to})`,
    };
  });
}
