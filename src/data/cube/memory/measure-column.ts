import { locate, quote } from '../../../core/base/errors.js';
import type { Aggregate } from '../../../core/values/aggregate.js';
import type { Parse, Reader } from '../../../core/values/field.js';
import { fieldReader } from '../../../core/values/field.js';
import { identityOf, isMissing } from '../../../core/values/value.js';
import { aggregateOf } from '../../aggregates/form.js';
import type { Aggregator } from '../../pivots/aggregator.js';
import { toAggregator } from '../../pivots/aggregator.js';
import type { CubeMeasure } from '../model.js';
import { checkSpelling } from './check-spelling.js';
import type { Keying } from './coded-column.js';
import { ColumnEncoder } from './coded-column.js';
import {
  distinctAggregator,
  orderStatisticOf,
  statisticAggregator,
  toDoubles,
} from './holistic.js';
import { addSummands, toSummands } from './summands.js';

/** Blank text is a key of a group, but no value to count. */
const DISTINCT: Keying = { keyOf: (value) => (isMissing(value) ? null : value), identityOf };

function readAll(records: readonly unknown[], read: Reader, place: string): unknown[] {
  const values = new Array<unknown>(records.length);
  let index = 0;
  try {
    for (; index < values.length; index++) values[index] = read(records[index], index);
  } catch (error) {
    throw locate(error, `${place} of record ${index}`);
  }
  return values;
}

/** An aggregator on typed arrays, for the usual aggregates of plain numbers. */
function typedAggregator(
  records: readonly unknown[],
  { spec }: CubeMeasure,
  place: string,
): Aggregator | undefined {
  const aggregate = aggregateOf(spec);
  const read: Reader =
    spec.field === undefined
      ? (record) => record
      : fieldReader(spec.field, 'values', records, spec.parse as Parse);
  if (aggregate === 'countDistinct')
    return distinctAggregator(new ColumnEncoder(records, read, DISTINCT, place).finish());

  const statistic = orderStatisticOf(aggregate);
  const doubles = statistic && toDoubles(readAll(records, read, place));
  if (doubles) return statisticAggregator(doubles, statistic);

  if (aggregate !== 'sum' && aggregate !== 'mean' && aggregate !== 'count') return undefined;
  const readOne: Reader = (record, index) =>
    spec.field === undefined || !isMissing(read(record, index)) ? 1 : null;
  const summands = toSummands(readAll(records, aggregate === 'count' ? readOne : read, place));
  return (
    summands && ((buckets, count) => addSummands(summands, buckets, count, aggregate === 'mean'))
  );
}

/** Reads a measure's values from the records once. The aggregator leaves out the records in the bucket -1. */
export function readMeasure(
  records: readonly unknown[],
  measure: CubeMeasure,
  locale: string,
): Aggregator {
  const { name, title, spec } = measure;
  checkSpelling(spec.field, records);
  const place = `the value ${quote(name)}`;
  const fromCache = (read: Reader): Reader => {
    const values = readAll(records, read, place);
    return (_, index) => values[index];
  };
  return (
    typedAggregator(records, measure, place) ??
    toAggregator(spec, aggregateOf(spec) as Aggregate, records, title, locale, fromCache)
  );
}
