import type { Callback } from '../base/callback.js';
import { isElement, isObject } from '../base/content.js';
import { fail, failUnlocated, quote } from '../base/errors.js';
import type { Compare } from './compare.js';
import { keyComparer, type SortKey, toSortKey } from './compare.js';
import { fromDecimal, Sum, toDecimal } from './decimal.js';
import type { Statistic, WeightedBy } from './statistics.js';
import { percentileOf, stdevOf, weightedMeanOf } from './statistics.js';
import { identityOf, isMissing, isNumeric, numberText, toScalar } from './value.js';

/** How values are aggregated. A function gets the values that are not missing, and their records. */
export type Aggregate<Row = unknown> =
  | 'sum'
  | 'mean'
  | 'median'
  | 'min'
  | 'max'
  | 'count'
  | 'countDistinct'
  | Statistic<Row>
  | CustomAggregate<Row>;

export type CustomAggregate<Row = unknown> = Callback<[values: unknown[], records: Row[]], unknown>;

/** What is aggregated: a column, or a value of a pivot. */
export interface AggregateContext {
  readonly fieldName?: string;
  readonly compare?: Compare;
  readonly locale?: string;
}

/** Takes values one at a time, so that a stream can keep running totals. This base class only counts them. */
export class Accumulator {
  protected readonly aggregate: Aggregate;
  count = 0;
  protected readonly context: AggregateContext;

  constructor(aggregate: Aggregate, context: AggregateContext) {
    this.aggregate = aggregate;
    this.context = context;
  }

  /**
   * A weighted mean takes the value's weight in place of `record`. For a sum or a mean, `value` may be
   * the sum of `count` values.
   */
  add(value: unknown, record?: unknown, count = 1): void {
    if (isMissing(value)) return;
    this.count += count;
    this.take(value, record);
  }

  /** Undefined where there was nothing to aggregate. */
  result(): unknown {
    return this.count ? this.finish() : undefined;
  }

  protected take(_value: unknown, _record: unknown): void {}

  protected finish(): unknown {
    return this.count;
  }

  protected numeric(value: unknown, field?: unknown): number | bigint | string {
    if (typeof value === 'number') return value;
    const scalar = toScalar(value);
    return isNumeric(scalar) ? scalar : this.refuse(value, field);
  }

  protected refuse(value: unknown, field: unknown = this.context.fieldName): never {
    const { aggregate } = this;
    return failUnlocated(
      'invalid-value',
      `${quote(value)}${typeof field === 'string' ? ` in the field ${quote(field)}` : ''} is not a number, so it has no ${typeof aggregate === 'string' ? aggregate : 'aggregate'}. Give the field parse: parseNumber({ locale }) or parseDate({ order }).`,
    );
  }
}

class SumAccumulator extends Accumulator {
  readonly sum = new Sum();

  protected override take(value: unknown): void {
    this.sum.add(this.numeric(value));
  }

  protected override finish(): unknown {
    return this.sum.result(this.aggregate === 'mean' ? this.count : 1);
  }
}

class MinMaxAccumulator extends Accumulator {
  readonly #compare = keyComparer(
    this.context.locale,
    this.aggregate === 'min' ? 1 : -1,
    this.context.compare,
  );
  best: SortKey | undefined;

  protected override take(value: unknown): void {
    const best = this.best;
    const key = toSortKey(value);
    // ISO date strings and other strings differ in rank, but can still be compared.
    const mixed =
      best &&
      best.rank !== key.rank &&
      !(best.rank * key.rank === 2 && typeof best.given === typeof value);
    if (mixed && !this.context.compare) this.refuse(best.rank > key.rank ? best.given : value);
    if (!best || this.#compare(key, best) < 0) this.best = key;
  }

  protected override finish(): unknown {
    const { rank, scalar, given } = this.best!;
    // An object such as a Decimal is returned unconverted, for a format that calls its methods.
    if (this.context.compare || (isObject(given) && !isElement(given))) return given;
    return rank === 0 && typeof scalar !== 'number' ? fromDecimal(toDecimal(`${scalar}`)) : scalar;
  }
}

/** The aggregates that need all values at once. */
class ListAccumulator extends Accumulator {
  readonly values: unknown[] = [];
  readonly records: unknown[] = [];

  protected override take(value: unknown, record: unknown): void {
    const { aggregate } = this;
    const takesAny = typeof aggregate === 'function' || aggregate === 'countDistinct';
    this.values.push(takesAny ? value : this.numeric(value));
    const weights = weightOf(aggregate);
    this.records.push(weights ? this.numeric(isMissing(record) ? 0 : record, weights) : record);
  }

  protected override finish(): unknown {
    const { aggregate, count } = this;
    const values = this.values;
    if (typeof aggregate === 'function') return aggregate(values, this.records);
    if (aggregate === 'countDistinct') return new Set(values.map(identityOf)).size;
    if (aggregate === 'stdev') return stdevOf(values.map(Number));
    if (typeof aggregate === 'object') {
      return 'percentile' in aggregate
        ? percentileOf(values.map(Number), aggregate.percentile)
        : weightedMeanOf(values.map(Number), this.records.map(Number));
    }
    const keys = values.map(toSortKey).sort(keyComparer());
    const middle = new Sum();
    for (const index of [(count - 1) >> 1, count >> 1]) middle.add(keys[index]!.scalar as number);
    return middle.result(2);
  }
}

/**
 * Adds the state of `other`, which has the same aggregate, so that a pivot's total need not read the values
 * again. As a method it would be bundled with every table. Each subclass above needs its case here.
 */
export function mergeInto<Kind extends Accumulator>(target: Kind, other: Kind): void {
  if (other instanceof MinMaxAccumulator) {
    if (other.best) target.add(other.best.given, undefined, other.count);
    return;
  }
  target.count += other.count;
  if (target instanceof SumAccumulator) target.sum.merge((other as typeof target).sum);
  if (target instanceof ListAccumulator) {
    const { values, records } = other as typeof target;
    for (const value of values) target.values.push(value);
    for (const record of records) target.records.push(record);
  }
}

const ACCUMULATORS = {
  sum: SumAccumulator,
  mean: SumAccumulator,
  median: ListAccumulator,
  min: MinMaxAccumulator,
  max: MinMaxAccumulator,
  count: Accumulator,
  countDistinct: ListAccumulator,
  stdev: ListAccumulator,
};

function isAggregate(given: unknown): boolean {
  if (!isObject(given))
    return typeof given === 'function' || Object.hasOwn(ACCUMULATORS, given as string);
  const { percentile, weightedBy } = given;
  const isFraction = typeof percentile === 'number' && percentile >= 0 && percentile <= 1;
  return (
    Object.keys(given).length === 1 && (isFraction || /string|function/.test(typeof weightedBy))
  );
}

export function checkAggregate(aggregate: unknown, place: string): void {
  if (!isAggregate(aggregate)) {
    fail(
      'invalid-option',
      `At ${place}: ${quote(aggregate)} is no aggregate. Use ${Object.keys(ACCUMULATORS).join(', ')}, { percentile } from 0 to 1, { weightedBy } or a function.`,
    );
  }
}

/** What a weighted mean is weighted by. Undefined for any other aggregate. */
export const weightOf = (aggregate: unknown): WeightedBy | undefined =>
  (aggregate as { weightedBy?: WeightedBy } | undefined)?.weightedBy;

/** A word for an aggregate in names and labels, such as `mean` or `p90`. That of a function is `value`. */
export function nameOfAggregate(aggregate: unknown): string {
  if (!isObject(aggregate)) return typeof aggregate === 'string' ? aggregate : 'value';
  return weightOf(aggregate)
    ? 'weightedMean'
    : `p${numberText(Number(aggregate.percentile) * 100)}`;
}

/** Whether two aggregates compute the same, though they may be different objects. */
export const isSameAggregate = (a: unknown, b: unknown): boolean =>
  a === b ||
  (isObject(a) && isObject(b) && a.percentile === b.percentile && a.weightedBy === b.weightedBy);

/** A count is not in the unit of the counted values, so it does not take their format. */
export const isCount = (aggregate: unknown): boolean =>
  aggregate === 'count' || aggregate === 'countDistinct';

export function accumulate(aggregate: Aggregate, context: AggregateContext): Accumulator {
  const Kind = typeof aggregate === 'string' ? ACCUMULATORS[aggregate] : ListAccumulator;
  return new Kind(aggregate, context);
}
