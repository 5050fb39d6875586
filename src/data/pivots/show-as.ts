import { fail, quote } from '../../base/errors.js';
import { remember } from '../../base/remember.js';
import { chainOf } from '../../grid/lines.js';
import { perList, toArray } from '../../grid/lists.js';
import type { Col, Line, List, Row, Total } from '../../grid/model.js';
import { accumulate } from '../../values/aggregate.js';
import { isMissing, toNumber, toScalar } from '../../values/value.js';

/** What a pivot shows in place of a value. The last three go along the columns. */
export type ShowAs =
  | 'shareOfRow'
  | 'shareOfCol'
  | 'shareOfTotal'
  | 'shareOfParent'
  | 'runningTotal'
  | 'change'
  | 'percentChange';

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

/**
 * `keyLineOf` gives the line of the key that a line belongs to, which is the line itself unless it
 * is one of several values.
 */
export function toDerivation(
  showAs: ShowAs,
  keyLineOf: <L extends Line>(line: L) => L,
): Total['derive'] {
  // The key columns that are left, in declared order, whatever is selected or hidden.
  const keysOf = perList((cols: List<Col>) => {
    const leaves = toArray(cols)
      .filter((col) => !col.totalOf)
      .sort((a, b) => a.index - b.index);
    const keys = [...new Set(leaves.map(keyLineOf))];
    const groups = [...new Set(keys.flatMap(chainOf))];
    const before = new Map<Col, Col | undefined>();
    const last: Col[] = [];
    for (const group of groups) {
      const level = chainOf(group).length;
      before.set(group, last[level]);
      last[level] = group;
    }
    return { keys, before };
  });
  const running = new WeakMap<object, Map<Row | undefined, Map<Col, unknown>>>();

  const ways: Record<ShowAs, Total['derive']> = {
    shareOfRow: (total, row, col, { root }) => divide(total(row, col), total(row, root)),
    shareOfCol: (total, row, col) => divide(total(row, col), total(undefined, col)),
    shareOfTotal: (total, row, col, { root }) => divide(total(row, col), total(undefined, root)),
    shareOfParent: (total, row, col) =>
      divide(total(row, col), total(row && keyLineOf(row).parent, col)),
    runningTotal(total, row, col, cols) {
      const rows = remember(running, total, () => new Map());
      return remember(rows, row, () => {
        const sums = new Map<Col, unknown>();
        let sum: unknown;
        for (const key of keysOf(cols.all).keys) {
          sum = sumOf(sum, total(row, key));
          // A group ends where its last column does.
          for (const line of [cols.root, ...chainOf(key)]) sums.set(line, sum);
        }
        return sums;
      }).get(keyLineOf(col));
    },
    change(total, row, col, cols) {
      const before = keysOf(cols.all).before.get(keyLineOf(col));
      return before && subtract(total(row, col), total(row, before));
    },
    percentChange(total, row, col, cols) {
      const before = keysOf(cols.all).before.get(keyLineOf(col));
      return (
        before &&
        divide(ways.change!(total, row, col, cols), Math.abs(toNumber(total(row, before))))
      );
    },
  };
  if (!Object.hasOwn(ways, showAs)) {
    fail(
      'invalid-option',
      `showAs is one of ${Object.keys(ways).join(', ')}, not ${quote(showAs)}.`,
    );
  }
  return ways[showAs];
}
