// Medians and distinct counts cannot be merged from parts: each total needs all its values. They are kept in
// typed arrays and listed by bucket, which is many times faster than an accumulator for each bucket.

import { accumulate } from '../../../core/values/aggregate.js';
import { percentileOf } from '../../../core/values/statistics.js';
import { isMissing } from '../../../core/values/value.js';
import type { Aggregator } from '../../pivots/aggregator.js';
import type { CodedColumn } from './coded-column.js';
import { itemsByGroup } from './combinations.js';

/** The values as doubles, with NaN for the missing ones. Undefined if any other is not a finite number. */
export function toDoubles(values: readonly unknown[]): Float64Array | undefined {
  const doubles = new Float64Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (!Number.isFinite(value) && !isMissing(value)) return undefined;
    doubles[index] = typeof value === 'number' ? value : Number.NaN;
  }
  return doubles;
}

function medianOf(values: Float64Array): unknown {
  values.sort();
  // The middle values are added as decimals, so that the median of 0.1 and 0.2 is 0.15.
  const middle = accumulate('mean', {});
  for (const at of [(values.length - 1) >> 1, values.length >> 1]) middle.add(values[at]);
  return middle.result();
}

function extremeOf(values: Float64Array, sign: number): number {
  let best = values[0]!;
  for (let at = 1; at < values.length; at++)
    if (sign * values[at]! > sign * best) best = values[at]!;
  return best;
}

/** How an aggregate is computed from a list of numbers that is not empty, if it is an order statistic. */
export function orderStatisticOf(
  aggregate: unknown,
): ((values: Float64Array) => unknown) | undefined {
  if (aggregate === 'median') return medianOf;
  if (aggregate === 'min' || aggregate === 'max')
    return (values) => extremeOf(values, aggregate === 'min' ? -1 : 1);
  const { percentile } = aggregate as { percentile?: number };
  return percentile === undefined ? undefined : (values) => percentileOf(values, percentile);
}

export const statisticAggregator =
  (doubles: Float64Array, statistic: (values: Float64Array) => unknown): Aggregator =>
  (buckets, count) => {
    const recordsIn = itemsByGroup(buckets, count);
    return {
      result(wanted) {
        const lists = wanted.map(recordsIn);
        const values = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
        let length = 0;
        for (const records of lists) {
          for (let at = 0; at < records.length; at++) {
            const value = doubles[records[at]!]!;
            if (!Number.isNaN(value)) values[length++] = value;
          }
        }
        return length ? statistic(values.subarray(0, length)) : undefined;
      },
    };
  };

export function distinctAggregator({ keys, codes }: CodedColumn): Aggregator {
  const missing = keys.indexOf(null);
  // Each count marks the keys that it has seen with a number of its own, so nothing has to be cleared.
  const marks = new Float64Array(keys.length);
  let mark = 0;
  return (buckets, count) => {
    const recordsIn = itemsByGroup(buckets, count);
    return {
      result(wanted) {
        let distinct = 0;
        mark++;
        for (const records of wanted.map(recordsIn)) {
          for (let at = 0; at < records.length; at++) {
            const code = codes[records[at]!]!;
            if (marks[code] !== mark && code !== missing) distinct++;
            marks[code] = mark;
          }
        }
        return distinct || undefined;
      },
    };
  };
}
