import { fail, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { chainOf } from '../../core/grid/lines.js';
import { perList, toArray } from '../../core/grid/lists.js';
import type { Line, List, Row, Total } from '../../core/grid/model.js';
import { accumulate } from '../../core/values/aggregate.js';
import { isMissing, toNumber, toScalar } from '../../core/values/value.js';
import type { Grouping } from '../../features/records/groups.js';
import { alongField, findAlong, impliedAlong } from './along.js';
import type { KeySequence } from './key-sequence.js';
import { columnSequence } from './key-sequence.js';
import type { Derive, FromRecords } from './pivot-total.js';
import { pivotTotal } from './pivot-total.js';

/** What a pivot shows in place of a value. The last three go `along` a field, or else the columns. */
export type ShowAs =
  | 'shareOfRow'
  | 'shareOfCol'
  | 'shareOfTotal'
  | 'shareOfParent'
  | 'runningTotal'
  | 'change'
  | 'percentChange';

export interface ShowAsSpec {
  readonly showAs: ShowAs | undefined;
  readonly along: unknown;
  /** Whether the values of parts add up to that of the whole. */
  readonly isAdditive: boolean;
}

/** The pivot as one of its measures sees it. */
interface MeasureContext {
  readonly axes: readonly [rows: Grouping, cols: Grouping];
  readonly locale: string;
  /** The line of the key: the line itself, or its parent if it is one of several measure lines. */
  keyLineOf<L extends Line>(line: L): L;
  /** Whether a leaf holds this measure and is not a total. */
  counts(line: Line): boolean;
  readonly read: FromRecords;
}

const TRENDS: readonly unknown[] = ['runningTotal', 'change', 'percentChange'];

/** Defines how the cells of a measure are computed from the lines that remain after filters. */
export function toTotal(spec: ShowAsSpec, context: MeasureContext): Total {
  const { showAs, along } = spec;
  if (TRENDS.includes(showAs)) return toTrend(spec, context);
  const shares: Record<string, Derive> = {
    shareOfRow: (total, row, col, { root }) => divide(total(row, col), total(row, root)),
    shareOfCol: (total, row, col) => divide(total(row, col), total(undefined, col)),
    shareOfTotal: (total, row, col, { root }) => divide(total(row, col), total(undefined, root)),
    shareOfParent: (total, row, col) =>
      divide(total(row, col), total(row && context.keyLineOf(row).parent, col)),
  };
  if (showAs && !Object.hasOwn(shares, showAs)) {
    const choices = [...Object.keys(shares), ...TRENDS].join(', ');
    fail('invalid-option', `showAs is one of ${choices}, not ${quote(showAs)}.`);
  }
  if (along !== undefined) {
    fail('invalid-option', `along needs one of ${TRENDS.join(', ')} as showAs beside it.`);
  }
  return pivotTotal(context.read, showAs && shares[showAs]);
}

/** The value of a range, with its rows. The result for the whole table thus lists the remaining rows. */
interface RangeResult {
  readonly rows: readonly Row[];
  readonly value: unknown;
}

function toTrend({ showAs, along: given, isAdditive }: ShowAsSpec, context: MeasureContext): Total {
  const { axes, locale, keyLineOf, counts, read } = context;
  const isRunningTotal = showAs === 'runningTotal';
  const name = given ?? impliedAlong(axes);
  const along = name === undefined ? undefined : findAlong(name, axes, isRunningTotal);
  const goesDown = along?.axis === axes[0];
  // Counting what is missing as 0 makes the changes of the parts add up to that of their total.
  const missingAs = along && isAdditive ? 0 : undefined;
  // The sequence depends only on the remaining keys, not on what is sorted, selected or hidden.
  const sequenceOf = perList((leaves: List<Line>): KeySequence => {
    const remaining = new Set(toArray(leaves).filter(counts).flatMap(chainOf));
    return along
      ? alongField(along, remaining, locale)
      : columnSequence(axes[1], remaining, locale);
  });
  /** Caches running totals per render, by the line that they run in and then by series. */
  const running = new WeakMap<object, Map<Line | undefined, Map<object, unknown[]>>>();

  const derive: Derive = (total, row, col, cols) => {
    const valueAt = (line?: Line): unknown =>
      ((goesDown ? total(line, col) : total(row, line!)) as RangeResult).value;
    const sequence = sequenceOf(
      goesDown ? (total(undefined, cols.root) as RangeResult).rows : cols.all,
    );
    const own = goesDown ? row : col;
    const line = own && keyLineOf(own);
    if (isRunningTotal) {
      const run = line && sequence.upTo(line);
      // A total over all keys of the field equals the last running total.
      if (!run) return isAdditive ? valueAt(own) : undefined;
      const byLine = remember(running, total, () => new Map());
      const byRun = remember(byLine, goesDown ? col : row, () => new Map());
      const sums: unknown[] = remember(byRun, run.lines, () => [undefined]);
      while (sums.length <= run.count) {
        sums.push(sumOf(sums.at(-1), valueAt(run.lines[sums.length - 1])));
      }
      return sums[run.count];
    }
    const before = line && sequence.before(line);
    if (before === undefined) return undefined;
    const base = (before && valueAt(before)) ?? missingAs;
    const change = subtract(valueAt(own) ?? missingAs, base);
    return showAs === 'change' ? change : divide(change, Math.abs(toNumber(base)));
  };
  return pivotTotal((rows, ...more): RangeResult => ({ rows, value: read(rows, ...more) }), derive);
}

/** Blank where either is missing, or the divisor is zero. */
function divide(value: unknown, divisor: unknown): number | undefined {
  const share = toNumber(value) / toNumber(divisor);
  return Number.isFinite(share) ? share : undefined;
}

function sumOf(...values: unknown[]): unknown {
  const sum = accumulate('sum', {});
  for (const value of values) sum.add(value);
  return sum.result();
}

function subtract(value: unknown, before: unknown): unknown {
  if (isMissing(value) || isMissing(before)) return undefined;
  const scalar = toScalar(before);
  return sumOf(value, typeof scalar === 'number' ? -scalar : `-${scalar}`.replace('--', ''));
}
