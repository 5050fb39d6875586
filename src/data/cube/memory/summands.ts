// Sums and means are the usual measures, so their numbers are converted once to whole units, such as cents.
// Each rearrangement then only adds doubles, and is still exact.

import { MAX_EXACT, toMillionths } from '../../../core/values/decimal.js';
import { isMissing, isNumeric, numberText } from '../../../core/values/value.js';
import type { BucketResults } from '../../pivots/bucket-aggregates.js';

export interface Summands {
  /** Each value times `scale`. NaN where it is missing, and 0 where it is in `fractions`. */
  readonly units: Float64Array;
  readonly scale: number;
  /** The values with more than six decimals, such as 1/3. Undefined if there are none. */
  readonly fractions: Float64Array | undefined;
}

const MAX_SCALE = 1e6;

/** Undefined if doubles cannot add the values without losing digits, or if one is no plain number. */
export function toSummands(values: readonly unknown[]): Summands | undefined {
  const units = new Float64Array(values.length);
  let fractions: Float64Array | undefined;
  let [scale, magnitude] = [1, 0];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    let number = typeof value === 'number' ? value : toShortNumber(value);
    if (number === undefined) return undefined;
    if (Math.round(number * scale) / scale !== number && !Number.isNaN(number)) {
      // As in `Sum`, 0.1 + 0.2 counts as the 0.3 that it is shown as.
      if (Number.isNaN(toMillionths(number))) number = Number(numberText(number));
      if (Math.round(number * MAX_SCALE) / MAX_SCALE !== number) {
        fractions ??= new Float64Array(values.length);
        fractions[index] = Number(value);
        number = 0;
      }
      while (scale < MAX_SCALE && Math.round(number * scale) / scale !== number) scale *= 10;
    }
    units[index] = number;
    magnitude += Math.abs(number) || 0;
  }
  if (!(magnitude * scale < MAX_EXACT)) return undefined;
  for (let index = 0; index < units.length; index++)
    units[index] = Math.round(units[index]! * scale);
  return { units, scale, fractions };
}

/** NaN for a missing value. */
function toShortNumber(value: unknown): number | undefined {
  if (isMissing(value)) return Number.NaN;
  return isNumeric(value) && `${value}`.length <= 15 ? Number(value) : undefined;
}

/** Sums with Neumaier's compensation, so that the error does not grow with the number of terms. */
class CompensatedSums {
  readonly sums: Float64Array;
  readonly errors: Float64Array;

  constructor(count: number) {
    this.sums = new Float64Array(count);
    this.errors = new Float64Array(count);
  }

  add(at: number, term: number): void {
    const before = this.sums[at]!;
    const sum = before + term;
    this.errors[at]! +=
      Math.abs(before) >= Math.abs(term) ? before - sum + term : term - sum + before;
    this.sums[at] = sum;
  }
}

/** Gives the sum of the fractions in some buckets. */
function addFractions(
  fractions: Float64Array,
  buckets: Int32Array,
  count: number,
): (wanted: readonly number[]) => number {
  const byBucket = new CompensatedSums(count);
  for (let index = 0; index < buckets.length; index++) {
    if (buckets[index]! >= 0) byBucket.add(buckets[index]!, fractions[index]!);
  }
  return (wanted) => {
    const total = new CompensatedSums(1);
    for (const bucket of wanted) {
      total.add(0, byBucket.sums[bucket]!);
      total.add(0, byBucket.errors[bucket]!);
    }
    return total.sums[0]! + total.errors[0]!;
  };
}

/** Adds the values up in `count` buckets. A record in the bucket -1 is left out. */
export function addSummands(
  { units, scale, fractions }: Summands,
  buckets: Int32Array,
  count: number,
  isMean: boolean,
): BucketResults {
  const [sums, counts] = [new Float64Array(count), new Uint32Array(count)];
  for (let index = 0; index < buckets.length; index++) {
    const bucket = buckets[index]!;
    const value = units[index]!;
    if (bucket < 0 || Number.isNaN(value)) continue;
    sums[bucket]! += value;
    counts[bucket]!++;
  }
  const fractionsIn = fractions && addFractions(fractions, buckets, count);
  return {
    result(wanted) {
      let [sum, terms] = [0, 0];
      for (const bucket of wanted) {
        sum += sums[bucket]!;
        terms += counts[bucket]!;
      }
      if (!terms) return undefined;
      const divisor = isMean ? terms : 1;
      return sum / (scale * divisor) + (fractionsIn?.(wanted) ?? 0) / divisor;
    },
  };
}
