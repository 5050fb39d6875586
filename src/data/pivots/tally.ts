import type { Accumulator } from '../../values/aggregate.js';
import { MILLIONTHS, ROOM, toMillionths } from '../../values/decimal.js';

/** One aggregate in many buckets, which can be read alone or together. */
export class Tally {
  readonly #start: () => Accumulator;
  readonly #parts: (Accumulator | undefined)[];
  // Plain amounts add up in flat arrays: an object for each bucket would burden the collector.
  readonly #millionths: Float64Array | undefined;
  readonly #counts: Uint32Array;

  /** `adds` says that the aggregate needs only the sum and the count of its values. */
  constructor(buckets: number, start: () => Accumulator, adds: boolean) {
    this.#start = start;
    this.#parts = new Array(buckets);
    this.#millionths = adds ? new Float64Array(buckets) : undefined;
    this.#counts = new Uint32Array(adds ? buckets : 0);
  }

  add(bucket: number, value: unknown, record: unknown): void {
    const millionths = this.#millionths;
    if (millionths && typeof value === 'number') {
      const sum = millionths[bucket]! + toMillionths(value);
      if (Math.abs(sum) < ROOM) {
        millionths[bucket] = sum;
        this.#counts[bucket]!++;
        return;
      }
    }
    this.#parts[bucket] ??= this.#start();
    this.#parts[bucket].add(value, record);
  }

  result(buckets: readonly number[]): unknown {
    const parts = this.#parts;
    const millionths = this.#millionths;
    const counts = this.#counts;
    const total = this.#start();
    for (const bucket of buckets) {
      if (millionths) total.add(millionths[bucket]! / MILLIONTHS, undefined, counts[bucket]);
      if (parts[bucket]) total.merge(parts[bucket]);
    }
    return total.result();
  }
}
