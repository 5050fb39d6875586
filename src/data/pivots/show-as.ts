import { isObject } from '../../core/base/content.js';
import { fail, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { accumulate } from '../../core/values/aggregate.js';
import { isMissing, toNumber, toScalar } from '../../core/values/value.js';
import { UNKNOWN } from '../../features/calculations/calculation.js';
import type { Grouping } from '../../features/records/groups.js';
import { alongField, findAlong, impliedAlong } from './along.js';
import { columnSequence } from './key-sequence.js';
import type { AxisSlice, Slices } from './slices.js';

/** What a pivot shows in place of a value. The last four go `along` a field, or else the columns. */
export type ShowAs =
  | 'shareOfRow'
  | 'shareOfCol'
  | 'shareOfTotal'
  | 'shareOfParent'
  | 'runningTotal'
  | 'previous'
  | 'change'
  | 'percentChange';

export interface ShowAsSpec {
  readonly showAs: ShowAs | undefined;
  readonly along: unknown;
  /** Whether the values of parts add up to that of the whole. */
  readonly isAdditive: boolean;
}

export type CellReader = (row: AxisSlice, col: AxisSlice) => unknown;

export type SlicePair = readonly [row: AxisSlice, col: AxisSlice];

/** A measure's values before its `showAs`. */
export interface PlainValues {
  readonly plain: CellReader;
  /** The running total up to each of these cells, which are the steps of one series. */
  runningTotals(cells: readonly SlicePair[]): unknown[];
}

/** Turns a measure's plain values into those of its `showAs`, among the lines that filters have left. */
export type ShowAsRule = (rows: Slices, cols: Slices, values: PlainValues) => CellReader;

type Axes = readonly [rows: Grouping, cols: Grouping];

export const TRENDS: readonly unknown[] = ['runningTotal', 'previous', 'change', 'percentChange'];

/** For each share, the cell that it is a share of. */
const WHOLES: Record<
  string,
  (row: AxisSlice, col: AxisSlice, rows: Slices, cols: Slices) => SlicePair
> = {
  shareOfRow: (row, _, __, cols) => [row, cols.whole],
  shareOfCol: (_, col, rows) => [rows.whole, col],
  shareOfTotal: (_, __, rows, cols) => [rows.whole, cols.whole],
  shareOfParent: ({ member }, col, rows) => [
    rows.of(member.calculated?.shownIn ?? member.parent ?? member),
    col,
  ],
};

export const SHOW_AS = [...Object.keys(WHOLES), ...TRENDS] as readonly ShowAs[];

export function toShowAsRule(spec: ShowAsSpec, axes: Axes, locale: string): ShowAsRule | undefined {
  const { showAs, along } = spec;
  if (TRENDS.includes(showAs)) return toTrend(spec, axes, locale);
  if (showAs && !Object.hasOwn(WHOLES, showAs)) {
    fail('invalid-option', `showAs is one of ${SHOW_AS.join(', ')}, series, not ${quote(showAs)}.`);
  }
  if (along !== undefined) {
    fail('invalid-option', `along needs one of ${TRENDS.join(', ')}, series as showAs beside it.`);
  }
  if (!showAs) return undefined;
  return (rows, cols, { plain }) =>
    (row, col) =>
      isPercentage(row) || isPercentage(col)
        ? undefined
        : divide(plain(row, col), plain(...WHOLES[showAs]!(row, col, rows, cols)));
}

/** A line such as a margin is no part of any whole. */
const isPercentage = ({ calculated }: AxisSlice): boolean =>
  calculated.some((line) => {
    const { format } = line.calculated!.calculation;
    return isObject(format) && format.style === 'percent';
  });

function toTrend(
  { showAs, along: given, isAdditive }: ShowAsSpec,
  axes: Axes,
  locale: string,
): ShowAsRule {
  const isRunningTotal = showAs === 'runningTotal';
  const name = given ?? impliedAlong(axes);
  const along = name === undefined ? undefined : findAlong(name, axes, isRunningTotal);
  const goesDown = along?.axis === axes[0];

  return (rows, cols, { plain, runningTotals }) => {
    const slices = goesDown ? rows : cols;
    // The sequence depends only on the remaining keys, not on what is sorted, selected or hidden.
    const sequence = along
      ? alongField(along, slices, locale)
      : columnSequence(axes[1], slices, locale);
    /** Caches running totals, by the line that they run in and then by series. */
    const running = new Map<AxisSlice, Map<object, unknown[]>>();

    return (row, col) => {
      const own = goesDown ? row : col;
      const valueAt = (slice: AxisSlice): unknown =>
        goesDown ? plain(slice, col) : plain(row, slice);
      if (isRunningTotal) {
        const run = sequence.upTo(own.member);
        // A total over all keys of the field equals the last running total.
        if (!run) return isAdditive && slices.has(own.member) ? valueAt(own) : undefined;
        const byRun = remember(running, goesDown ? col : row, () => new Map());
        const sums: unknown[] = remember(byRun, run.members, () =>
          runningTotals(
            run.members.map((step) => (goesDown ? [slices.of(step), col] : [row, slices.of(step)])),
          ),
        );
        return sums[run.count - 1];
      }
      const before = sequence.before(own.member);
      if (before === undefined) return undefined;
      // Counting what is missing as 0 makes the changes of the parts add up to that of their total.
      const isSum = isAdditive && !row.calculated.length && !col.calculated.length;
      const missingAs = along && isSum ? 0 : undefined;
      const base = (before && valueAt(slices.of(before))) ?? missingAs;
      if (showAs === 'previous') return base;
      const change = subtract(valueAt(own) ?? missingAs, base);
      return showAs === 'change' ? change : divide(change, Math.abs(toNumber(base)));
    };
  };
}

/** Blank where either is missing, or the divisor is zero. */
function divide(value: unknown, divisor: unknown): number | undefined {
  const share = toNumber(value) / toNumber(divisor);
  return Number.isFinite(share) ? share : undefined;
}

export function sumOf(...values: unknown[]): unknown {
  if (values.includes(UNKNOWN)) return UNKNOWN;
  const sum = accumulate('sum', {});
  for (const value of values) sum.add(value);
  return sum.result();
}

function subtract(value: unknown, before: unknown): unknown {
  if (isMissing(value) || isMissing(before)) return undefined;
  const scalar = toScalar(before);
  return sumOf(value, typeof scalar === 'number' ? -scalar : `-${scalar}`.replace('--', ''));
}
