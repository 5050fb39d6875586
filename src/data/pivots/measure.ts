import { isRecord } from '../../core/base/content.js';
import { fail, locate, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { AnyRecord, Field, ValueFormat, ValueParser } from '../../core/options/types.js';
import type { Aggregate, CustomAggregate } from '../../core/values/aggregate.js';
import { checkAggregate, isCount, nameOfAggregate, weightOf } from '../../core/values/aggregate.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { toTitle } from '../../features/records/title.js';
import type { BucketResults } from './bucket-aggregates.js';
import { BucketAggregates } from './bucket-aggregates.js';
import type { ShowAs, ShowAsSpec } from './show-as.js';

/** What the cells of a pivot show. A field alone is summed. */
export type PivotValue<Item = AnyRecord> =
  | Field<Item>
  | {
      /** If omitted, the values are the records themselves, for `count` or a function. */
      field?: Field<Item>;
      /** The default is `sum`, or `count` without a field. */
      aggregate?: Aggregate<Item>;
      /** Shows a share, a running total or a change in place of the aggregate. */
      showAs?: ShowAs;
      /**
       * The field of `rows` or `cols`, or its `by`, along which a change or a running total goes,
       * all other keys being equal.
       */
      along?: Field<Item>;
      format?: ValueFormat;
      parse?: ValueParser;
      label?: unknown;
      /** The `priority` of its columns in an interactive table. */
      priority?: number;
      /** Names its columns. The default is the name of the field. */
      name?: string;
    };

const VALUE: Kinds<Exclude<PivotValue, Field>> = {
  field: '',
  aggregate: '',
  showAs: 'string',
  along: '',
  format: 'object or function',
  parse: 'function',
  label: '',
  priority: 'number',
  name: 'string',
};

const PERCENT: ValueFormat = { style: 'percent', maximumFractionDigits: 1 };

export interface Measure extends ShowAsSpec {
  readonly name: string;
  readonly label: unknown;
  readonly priority?: number;
  readonly format: ValueFormat | null | undefined;
  /** Whether a result such as "1.10" is an amount. From a custom aggregate it may be a version or a code. */
  readonly givesAmounts: boolean;
  /** Aggregates the records into `count` buckets, given the bucket of each. */
  aggregateBuckets(buckets: Int32Array, count: number): BucketResults;
}

export function toMeasure(given: unknown, records: readonly unknown[], locale: string): Measure {
  const spec = readOptions(isRecord(given) ? given : { field: given }, VALUE, 'A value of pivot');
  const { field, aggregate = field === undefined ? 'count' : 'sum', showAs } = spec;
  checkAggregate(aggregate, 'the values of pivot');
  const read: Reader =
    field === undefined
      ? (record) => record
      : fieldReader(field, 'A value of pivot', records, spec.parse);
  const fieldName = typeof field === 'string' ? field : undefined;
  const aggregateName = nameOfAggregate(aggregate);
  const readWeight = weightReader(aggregate, records);
  const title = toTitle(spec.name ?? fieldName ?? aggregateName);
  const qualifiers = [
    fieldName && aggregateName !== 'sum' && aggregateName !== 'value' && aggregateName,
    showAs?.replace('Col', 'Column'),
  ].flatMap((word) => (word && !spec.name ? toTitle(word).toLowerCase() : []));
  const byIndex =
    typeof aggregate === 'function' ? inInputOrder(aggregate, records, title) : aggregate;
  const isShare = /^(share|percent)/.test(showAs ?? '');
  const context = { fieldName, locale };

  return {
    name: spec.name ?? fieldName ?? aggregateName,
    label: spec.label ?? (qualifiers.length ? `${title} (${qualifiers.join(', ')})` : title),
    format: spec.format ?? (isShare ? PERCENT : isCount(aggregate) ? null : undefined),
    priority: spec.priority,
    showAs,
    along: spec.along,
    givesAmounts: typeof aggregate !== 'function',
    isAdditive: aggregate === 'sum' || aggregate === 'count',
    aggregateBuckets: (buckets, count) =>
      new BucketAggregates(count, byIndex, context).addRecords(records, buckets, read, readWeight),
  };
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
      return aggregate(
        order.map((at) => values[at]),
        order.map((at) => records[indexes[at]!]!),
      );
    } catch (error) {
      throw locate(error, `the aggregate of ${quote(title)}`);
    }
  };
}
