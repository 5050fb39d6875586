import { locate } from '../../core/base/errors.js';
import type { Accumulator, Aggregate, AggregateContext } from '../../core/values/aggregate.js';
import { accumulate } from '../../core/values/aggregate.js';
import { MAX_EXACT, MILLIONTHS, toMillionths } from '../../core/values/decimal.js';
import type { Reader } from '../../core/values/field.js';

/** How many keys a cell or a total has, of the rows and of the columns. */
export type GroupingLevel = readonly [rows: number, cols: number];

/** One aggregate in many buckets, which can be read alone or together. */
export interface BucketResults {
  /** `level` is that of the total that these buckets are left of. The default is that of a cell. */
  result(buckets: readonly number[], level?: GroupingLevel): unknown;
}

/** Results that come from the records, so that any buckets can be put together. */
export class BucketAggregates implements BucketResults {
  readonly #aggregate: Aggregate;
  readonly #context: AggregateContext;
  readonly #parts: (Accumulator | undefined)[];
  // Plain amounts add up in flat arrays: an object for each bucket would burden the collector.
  readonly #millionths: Float64Array | undefined;
  readonly #counts: Uint32Array;

  constructor(buckets: number, aggregate: Aggregate, context: AggregateContext) {
    const adds = aggregate === 'sum' || aggregate === 'mean';
    this.#aggregate = aggregate;
    this.#context = context;
    this.#parts = new Array(buckets);
    this.#millionths = adds ? new Float64Array(buckets) : undefined;
    this.#counts = new Uint32Array(adds ? buckets : 0);
  }

  /** Reads each record's value once, into its bucket. A record's index stands in for it. */
  take(records: readonly unknown[], read: Reader, buckets: Int32Array): this {
    const parts = this.#parts;
    const millionths = this.#millionths;
    const counts = this.#counts;
    let index = 0;
    try {
      for (; index < records.length; index++) {
        const bucket = buckets[index]!;
        const value = read(records[index]!, index);
        if (millionths && typeof value === 'number') {
          const sum = millionths[bucket]! + toMillionths(value);
          if (Math.abs(sum) < MAX_EXACT) {
            millionths[bucket] = sum;
            counts[bucket]!++;
            continue;
          }
        }
        parts[bucket] ??= this.#start();
        parts[bucket].add(value, index);
      }
    } catch (error) {
      throw locate(error, `record ${index}`);
    }
    return this;
  }

  result(buckets: readonly number[]): unknown {
    const parts = this.#parts;
    const millionths = this.#millionths;
    const counts = this.#counts;
    // It is made only for what a double cannot add exactly.
    let rest: Accumulator | undefined;
    let sum = 0;
    let count = 0;
    for (const bucket of buckets) {
      if (parts[bucket]) {
        rest ??= this.#start();
        rest.merge(parts[bucket]);
      }
      if (!millionths) continue;
      if (Math.abs(sum + millionths[bucket]!) >= MAX_EXACT) {
        rest ??= this.#start();
        rest.add(sum / MILLIONTHS, undefined, count);
        sum = count = 0;
      }
      sum += millionths[bucket]!;
      count += counts[bucket]!;
    }
    if (!count) return rest?.result();
    if (!rest) return sum / (MILLIONTHS * (this.#aggregate === 'mean' ? count : 1));
    rest.add(sum / MILLIONTHS, undefined, count);
    return rest.result();
  }

  #start(): Accumulator {
    return accumulate(this.#aggregate, this.#context);
  }
}
