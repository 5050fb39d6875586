// The aggregates that are computed in double precision, whereas sums, means and medians are exact.

import type { Callback } from '../base/callback.js';
import { Sum } from './decimal.js';

/** The name of a column or a field, or a function of the record. */
export type WeightedBy<Row = unknown> = string | Callback<[record: Row], unknown>;

export type Statistic<Row = unknown> =
  /** The standard deviation of a sample. */
  | 'stdev'
  /** From 0 to 1. It interpolates between two values, as Excel's PERCENTILE.INC does. */
  | { readonly percentile: number }
  /** A weighted mean. A value without a weight is left out. */
  | { readonly weightedBy: WeightedBy<Row> };

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

export function stdevOf(values: readonly number[]): number | undefined {
  // Measuring from the first value makes the deviation of equal values exactly 0.
  const offsets = values.map((value) => value - values[0]!);
  const mean = sumOf(offsets) / values.length;
  const squares = sumOf(offsets.map((offset) => (offset - mean) ** 2));
  return values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : undefined;
}

export function percentileOf(values: ArrayLike<number>, fraction: number): number {
  const sorted = Float64Array.from(values).sort();
  const position = fraction * (values.length - 1);
  const [low, high] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
  return low === high ? low : low + (high - low) * (position % 1);
}

export function weightedMeanOf(
  values: readonly number[],
  weights: readonly number[],
): number | undefined {
  // An exact sum, so that weights which cancel out give a blank rather than a huge mean.
  const sum = new Sum();
  for (const weight of weights) sum.add(weight);
  const divisor = Number(sum.result());
  return divisor ? sumOf(values.map((value, at) => value * weights[at]!)) / divisor : undefined;
}
