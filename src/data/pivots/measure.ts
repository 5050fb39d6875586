import { isRecord } from '../../base/content.js';
import { locate, quote } from '../../base/errors.js';
import type { Kinds } from '../../base/options.js';
import { readOptions } from '../../base/options.js';
import type { Field, ValueFormat, ValueParser } from '../../options/types.js';
import type { AnyRecord } from '../../rules/views.js';
import type { Aggregate } from '../../values/aggregate.js';
import { type Accumulator, accumulate, checkAggregate } from '../../values/aggregate.js';
import type { Reader } from '../../values/field.js';
import { fieldReader } from '../../values/field.js';
import { toTitle } from '../title.js';
import { Tally } from './tally.js';

/** What the cells of a pivot show. A field alone is summed. */
export type PivotValue<Row = AnyRecord> =
  | Field<Row>
  | {
      /** Without it, the values are the records themselves, for `count` or a function. */
      field?: Field<Row>;
      /** The default is `sum`, or `count` without a field. */
      aggregate?: Aggregate<Row>;
      format?: ValueFormat;
      parse?: ValueParser;
      label?: unknown;
      /** Names its columns. The default is the name of the field. */
      name?: string;
    };

const VALUE: Kinds<Exclude<PivotValue, Field>> = {
  field: '',
  aggregate: '',
  format: 'object or function',
  parse: 'function',
  label: '',
  name: '',
};

/** The records of a cross table, each in the bucket of its row and column. */
export interface Buckets {
  readonly records: readonly never[];
  readonly count: number;
  of(index: number): number;
}

export interface Measure {
  readonly name: string;
  readonly label: unknown;
  readonly format: ValueFormat | undefined;
  readonly tally: Tally;
}

export function toMeasure(given: unknown, buckets: Buckets, locale: string): Measure {
  const spec = readOptions(isRecord(given) ? given : { field: given }, VALUE, 'A value of pivot');
  const { field, aggregate = field === undefined ? 'count' : 'sum', format } = spec;
  checkAggregate(aggregate, 'the values of pivot');
  const read: Reader =
    field === undefined
      ? (record) => record
      : fieldReader(field, 'A value of pivot', buckets.records, spec.parse);
  const fieldName = typeof field === 'string' ? field : undefined;
  const how = typeof aggregate === 'string' ? aggregate : 'value';
  const title = toTitle(spec.name ?? fieldName ?? how);
  const plain = spec.name || !fieldName || how === 'sum' || how === 'value';

  const byIndex =
    typeof aggregate === 'string' ? aggregate : inInputOrder(aggregate, buckets.records, title);
  const context = { fieldName, locale };
  const start = (): Accumulator => accumulate(byIndex, context);
  const tally = new Tally(buckets.count, start, how === 'sum' || how === 'mean');
  fill(tally, buckets, read);
  return {
    name: spec.name ?? fieldName ?? how,
    label: spec.label ?? (plain ? title : `${title} (${toTitle(how).toLowerCase()})`),
    format,
    tally,
  };
}

/** Reads each value once, into its bucket. Its index stands in for its record. */
function fill(tally: Tally, buckets: Buckets, read: Reader): void {
  const { records } = buckets;
  let index = 0;
  try {
    for (; index < records.length; index++) {
      tally.add(buckets.of(index), read(records[index]!, index), index);
    }
  } catch (error) {
    throw locate(error, `record ${index}`);
  }
}

/** A function may depend on the order of its records, which merging buckets has mixed. */
function inInputOrder(
  aggregate: (values: unknown[], records: never[]) => unknown,
  records: readonly never[],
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
