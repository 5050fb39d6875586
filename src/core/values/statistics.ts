// The aggregates that are computed in double precision, whereas sums, means and medians are exact.

import type { Callback } from '../base/callback.js';
import type { AggregateContext } from './accumulator.js';
import { Accumulator } from './accumulator.js';
import { Sum } from './decimal.js';
import { isMissing } from './value.js';

/** The name of a column or a field, or a function of the record. */
export type WeightedBy<Row = unknown> = string | Callback<[record: Row], unknown>;

export type Statistic<Row = unknown> =
  /** The standard deviation of a sample. */
  | 'stdev'
  /** From 0 to 1. It interpolates between two values, as Excel's PERCENTILE.INC does. */
  | { readonly percentile: number }
  /** A weighted mean. A value without a weight is left out. */
  | { readonly weightedBy: WeightedBy<Row> };

/** Welford's algorithm. A sum of squares would lose the spread of large numbers that are close together. */
export class Stdev extends Accumulator {
  #mean = 0;
  /** The sum of the squared distances from the mean. */
  #squares = 0;

  protected take(value: unknown): void {
    this.#combine(1, Number(this.numeric(value)), 0);
  }

  protected absorb(other: this): void {
    this.#combine(other.count, other.#mean, other.#squares);
  }

  protected finish(): unknown {
    return this.count > 1 ? Math.sqrt(this.#squares / (this.count - 1)) : undefined;
  }

  /** `this.count` already includes the `count` new values. */
  #combine(count: number, mean: number, squares: number): void {
    const [distance, share] = [mean - this.#mean, count / this.count];
    this.#mean += distance * share;
    this.#squares += squares + distance * distance * share * (this.count - count);
  }
}

export class Percentile extends Accumulator {
  readonly #fraction: number;
  readonly #values: number[] = [];

  constructor(fraction: number, context: AggregateContext) {
    super('percentile', context);
    this.#fraction = fraction;
  }

  protected take(value: unknown): void {
    this.#values.push(Number(this.numeric(value)));
  }

  protected absorb(other: this): void {
    for (const value of other.#values) this.#values.push(value);
  }

  protected finish(): unknown {
    const sorted = Float64Array.from(this.#values).sort();
    const position = this.#fraction * (this.count - 1);
    const [low, high] = [sorted[Math.floor(position)]!, sorted[Math.ceil(position)]!];
    return low === high ? low : low + (high - low) * (position % 1);
  }
}

export class WeightedMean extends Accumulator {
  #products = 0;
  // Exact, so that weights which cancel out give a blank rather than a huge mean.
  readonly #weights = new Sum();

  protected take(value: unknown, given: unknown): void {
    if (isMissing(given)) return;
    const weight = this.numeric(given);
    this.#products += Number(this.numeric(value)) * Number(weight);
    this.#weights.add(weight);
  }

  protected absorb(other: this): void {
    this.#products += other.#products;
    this.#weights.merge(other.#weights);
  }

  protected finish(): unknown {
    const weights = Number(this.#weights.result());
    return weights ? this.#products / weights : undefined;
  }
}
