import type { Raw } from '../../core/base/content.js';
import { createTag, isIterable, isObject, textOf, unwrapValue } from '../../core/base/content.js';
import { fail, failUnlocated, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import { chainOf } from '../../core/grid/lines.js';
import type { Line } from '../../core/grid/model.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import type { Format } from '../../core/values/display.js';
import { Series } from '../../core/values/series.js';
import { isMissing, itemsOf, toNumber } from '../../core/values/value.js';
import type { Selection } from '../rules/options.js';
import type { CellTarget } from '../rules/sheet.js';
import type { CellView } from '../rules/view-types.js';
import type { Domain, ScaleOptions, Scales } from './scale.js';
import { domainAt, EMPTY_DOMAIN, extendDomain, isFiniteNumber, SCALE } from './scale.js';
import type { Points } from './sparkline-shapes.js';
import { barShapes, lineShapes } from './sparkline-shapes.js';

export interface SparklineWords {
  /** Names a sparkline for a screen reader, given its first, last, least and greatest numbers as they are shown. */
  sparkline(first: string, last: string, least: string, greatest: string): string;
}

interface SparklinesOptions<Col> extends ScaleOptions<Col> {
  /** The default is `line`. */
  type?: 'line' | 'bar';
  /** `col` shares one scale down each column. By default each `cell` has its own. */
  per?: 'cell' | 'col';
  /** Any CSS colour. The default is the theme's accent, or else that of the text. */
  color?: string;
  /** In pixels. The default is 96 × 20. */
  width?: number;
  height?: number;
}

const SPARKLINES: Kinds<SparklinesOptions<Name>> = {
  ...SCALE,
  type: 'string',
  per: 'string',
  color: 'string',
  width: 'number',
  height: 'number',
};

/** Groups the digits, and leaves out those that would only lengthen a name. */
const FOR_SPEECH = {
  maximumFractionDigits: 3,
  maximumSignificantDigits: 3,
  roundingPriority: 'morePrecision',
} as Format;

const SHAPES = { line: lineShapes, bar: barShapes };

// An interface would not fit a rule's index signatures.
type SparklinesRule<Col> = Pick<Selection<Col>, 'row' | 'col' | 'section'> & {
  when: (cell: CellView<unknown>) => boolean;
  content: (cell: CellView<unknown>) => Raw;
};

export const ENGLISH_SPARKLINE: SparklineWords = {
  sparkline: (first, last, least, greatest) =>
    `From ${first} to ${last}, lowest ${least}, highest ${greatest}`,
};

/** A rule that draws each list of numbers as a small line or bar chart. A missing item leaves a gap. */
export function sparklines<const Col extends Name = never>(
  options: SparklinesOptions<Col> = {},
): SparklinesRule<Col> {
  readOptions(options, SPARKLINES, 'sparklines');
  const {
    row,
    col,
    section,
    type = 'line',
    per = 'cell',
    color,
    width = 96,
    height = 20,
  } = options;
  checkChoice('type', type, Object.keys(SHAPES));
  checkChoice('per', per, ['cell', 'col']);
  if (!(width > 0 && height > 0)) {
    fail('invalid-option', `sparklines needs a size above 0, not ${width} × ${height}.`);
  }

  /** Without a `col`, the rule also meets lists that are not meant for it, such as tags. */
  const pointsIn = (value: unknown): Points => {
    const list = unwrapValue(value);
    const items = isIterable(list) ? itemsOf(list) : [];
    const other = items.find((item) => !isMissing(item) && !isFiniteNumber(item));
    if (other === undefined) {
      return Array.from(items, (item) => (isMissing(item) ? undefined : toNumber(item)));
    }
    if (col === undefined) return [];
    return failUnlocated('invalid-value', `a sparkline takes numbers, not ${quote(other)}.`);
  };
  const scales: Scales = {
    row,
    col,
    section,
    keyOf: scaleKeyOf,
    numbersAt: (sheet, ...slot) => withoutGaps(pointsIn(sheet.value(...slot))),
  };

  return {
    row,
    col,
    section,
    when: (cell) => !cell.header && withoutGaps(pointsIn(cell.value)).length > 0,
    content(view) {
      const cell = view as CellTarget;
      const points = pointsIn(cell.value);
      const numbers = withoutGaps(points);
      const own = numbers.reduce(extendDomain, EMPTY_DOMAIN);
      const found = per === 'col' ? domainAt(cell, scales) : own;
      // The length of a bar is true only if it starts at zero.
      const [min, max] = type === 'bar' ? extendDomain(found, 0) : found;
      const domain: Domain = [options.min ?? min, options.max ?? max];
      const attrs = {
        className: 'spanwise-sparkline',
        role: 'img',
        'aria-label': nameOf(cell, [numbers[0]!, numbers.at(-1)!, ...own]),
        viewBox: `0 0 ${width} ${height}`,
        width,
        height,
        fill: 'currentColor',
        style: color ? { color } : undefined,
      };
      // Every emitter prints a tag, though the public types know only raw HTML.
      return createTag('svg', attrs, SHAPES[type](points, { width, height, domain })) as never;
    },
  };
}

const withoutGaps = (points: Points): number[] => points.filter((point) => point !== undefined);

const keysByLevel = perObject((_: Line) => new Map<number, object>());

/** A total would flatten its members, so in each column the totals of one level have a scale of their own. */
function scaleKeyOf({ totalOf }: Line, col: Line): object {
  return remember(keysByLevel(col), totalOf ? chainOf(totalOf).length : -1, () => ({}));
}

function nameOf(cell: CellTarget, numbers: readonly number[]): string {
  const { sheet, address } = cell;
  const { numberFormat, words } = settingsAt(sheet, address.row, address.col);
  const format = itemFormatOf(cell);
  const ofItem = (format === undefined ? numberFormat : format) ?? FOR_SPEECH;
  const [first, last, least, greatest] = numbers.map((number) =>
    textOf(sheet.display.value(number, ofItem)),
  );
  const { sparkline = ENGLISH_SPARKLINE.sparkline } = (words ?? {}) as Partial<SparklineWords>;
  return sparkline(first!, last!, least!, greatest!);
}

function itemFormatOf(cell: CellTarget): Format | null | undefined {
  const rule = cell.candidates.findLast((one) => isObject(one.sets.format) && cell.passes(one));
  if (rule) return rule.sets.format as Format;
  const format = cell.sheet.formatAt(cell.address.row, cell.address.col);
  // Except for a series, a function takes the whole list, and so cannot format one number.
  return typeof format === 'function' && !(cell.value instanceof Series) ? undefined : format;
}
