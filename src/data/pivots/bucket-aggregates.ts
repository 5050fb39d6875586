import { locate } from '../../core/base/errors.js';
import type { Accumulator, Aggregate, AggregateContext } from '../../core/values/aggregate.js';
import { accumulate, mergeInto } from '../../core/values/aggregate.js';
import { MAX_EXACT, MILLIONTHS, toMillionths } from '../../core/values/decimal.js';
import type { Reader } from '../../core/values/field.js';

/** How many row keys and column keys a cell or a total is grouped by. */
export type GroupingLevel = readonly [rows: number, cols: number];

/** One aggregate in many buckets, which can be read alone or together. */
export interface BucketResults {
  /** `level` is that of the total whose remaining buckets these are. The default is that of a cell. */
  result(buckets: readonly number[], level?: GroupingLevel): unknown;
}

/** Results computed from the records, so that any buckets can be merged. */
export class BucketAggregates implements BucketResults {
  readonly #aggregate: Aggregate;
  readonly #context: AggregateContext;
  readonly #accumulators: (Accumulator | undefined)[];
  // Plain numbers are summed in typed arrays: an object per bucket would load the garbage collector.
  readonly #millionths: Float64Array | undefined;
  readonly #counts: Uint32Array;

  constructor(buckets: number, aggregate: Aggregate, context: AggregateContext) {
    const isSumOrMean = aggregate === 'sum' || aggregate === 'mean';
    this.#aggregate = aggregate;
    this.#context = context;
    this.#accumulators = new Array(buckets);
    this.#millionths = isSumOrMean ? new Float64Array(buckets) : undefined;
    this.#counts = new Uint32Array(isSumOrMean ? buckets : 0);
  }

  /** Reads each record's value once, into its bucket unless that is -1. Accumulators get its weight, or else its index. */
  addRecords(
    records: readonly unknown[],
    buckets: Int32Array,
    read: Reader,
    readWeight?: Reader,
  ): this {
    const accumulators = this.#accumulators;
    const millionths = this.#millionths;
    const counts = this.#counts;
    let index = 0;
    try {
      for (; index < records.length; index++) {
        const bucket = buckets[index]!;
        if (bucket < 0) continue;
        const value = read(records[index]!, index);
        if (millionths && typeof value === 'number') {
          const sum = millionths[bucket]! + toMillionths(value);
          if (Math.abs(sum) < MAX_EXACT) {
            millionths[bucket] = sum;
            counts[bucket]!++;
            continue;
          }
        }
        accumulators[bucket] ??= this.#createAccumulator();
        accumulators[bucket].add(value, readWeight ? readWeight(records[index], index) : index);
      }
    } catch (error) {
      throw locate(error, `record ${index}`);
    }
    return this;
  }

  result(buckets: readonly number[]): unknown {
    const accumulators = this.#accumulators;
    const millionths = this.#millionths;
    const counts = this.#counts;
    // An accumulator is created only for values that a double cannot add exactly.
    let rest: Accumulator | undefined;
    let sum = 0;
    let count = 0;
    for (const bucket of buckets) {
      if (accumulators[bucket]) {
        rest ??= this.#createAccumulator();
        mergeInto(rest, accumulators[bucket]);
      }
      if (!millionths) continue;
      if (Math.abs(sum + millionths[bucket]!) >= MAX_EXACT) {
        rest ??= this.#createAccumulator();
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

  #createAccumulator(): Accumulator {
    return accumulate(this.#aggregate, this.#context);
  }
}
