import { fail, locate, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import type { ValueParser } from '../../core/options/types.js';
import type { Aggregate, CustomAggregate } from '../../core/values/aggregate.js';
import { checkAggregate, weightOf } from '../../core/values/aggregate.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import type { BucketResults } from './bucket-aggregates.js';
import { BucketAggregates } from './bucket-aggregates.js';

/** Aggregates the records into `count` buckets, given the bucket of each. */
export type Aggregator = (buckets: Int32Array, count: number) => BucketResults;

/** `prepare` may replace the readers of values and weights, as with ones that read from a cache. */
export function toAggregator(
  { field, parse }: { field?: unknown; parse?: ValueParser },
  aggregate: Aggregate,
  records: readonly unknown[],
  title: string,
  locale: string,
  prepare = (read: Reader): Reader => read,
): Aggregator {
  checkAggregate(aggregate, 'the values of pivot');
  const read: Reader =
    field === undefined
      ? (record) => record
      : prepare(fieldReader(field, 'A value of pivot', records, parse));
  const ownWeight = weightReader(aggregate, records);
  const readWeight = ownWeight && prepare(ownWeight);
  const byIndex =
    typeof aggregate === 'function' ? inInputOrder(aggregate, records, title) : aggregate;
  const context = { fieldName: typeof field === 'string' ? field : undefined, locale };
  return (buckets, count) =>
    new BucketAggregates(count, byIndex, context).addRecords(records, buckets, read, readWeight);
}

function weightReader(aggregate: unknown, records: readonly unknown[]): Reader | undefined {
  const field = weightOf(aggregate);
  if (field === undefined) return undefined;
  const read = fieldReader(field, 'weightedBy', records);
  const isAbsent = (record: unknown, index: number): boolean => read(record, index) === undefined;
  if (typeof field === 'string' && records.length && records.every(isAbsent)) {
    const near = nearest(field, Object.keys(records[0]!));
    fail(
      'unknown-name',
      `No record has the field ${quote(field)} of weightedBy. Did you mean ${quote(near)}?`,
    );
  }
  return read;
}

/** Restores the input order, which merging buckets loses and a custom aggregate may depend on. */
function inInputOrder(
  aggregate: CustomAggregate,
  records: readonly unknown[],
  title: string,
): Aggregate<number> {
  return (values, indexes) => {
    const order = [...indexes.keys()].sort((a, b) => indexes[a]! - indexes[b]!);
    try {
      const result = aggregate(
        order.map((at) => values[at]),
        order.map((at) => records[indexes[at]!]!),
      );
      // Here NaN is a missing value, whereas calculations would take it for an unknown one.
      return Number.isNaN(result) ? undefined : result;
    } catch (error) {
      throw locate(error, `the aggregate of ${quote(title)}`);
    }
  };
}
