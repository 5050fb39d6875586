import { fieldReader, type Reader } from '../draft/field.js';
import type { Field, ValueFormat } from '../draft/options.js';
import { isRecord } from '../grid/content.js';
import { locate, quote } from '../grid/errors.js';
import { checkOptions } from '../grid/options.js';
import type { AnyRecord } from '../rules/views.js';
import { type Aggregate, accumulate, checkAggregate } from '../values/aggregate.js';
import type { Buckets } from './buckets.js';
import { toTitle } from './title.js';

/** What the cells of a pivot show. A field alone is summed. */
export type PivotValue<Row = AnyRecord> =
  | Field<Row>
  | {
      /** Without it, the values are the records themselves, for `count` or a function. */
      field?: Field<Row>;
      /** The default is `sum`, or `count` without a field. */
      aggregate?: Aggregate<Row>;
      format?: ValueFormat;
      label?: unknown;
      /** Names its columns. The default is the name of the field. */
      name?: string;
    };

export interface Measure {
  readonly name: string;
  readonly label: unknown;
  readonly format: ValueFormat | undefined;
  /** Aggregates the records in these buckets. */
  of(buckets: readonly number[]): unknown;
}

export function toMeasure(
  given: unknown,
  records: readonly never[],
  { order, places, starts }: Buckets,
  locale: string,
): Measure {
  const spec = (isRecord(given) ? given : { field: given }) as Exclude<PivotValue, Field>;
  checkOptions('A value of pivot', spec, ['field', 'aggregate', 'format', 'label', 'name']);
  const { field, aggregate = field === undefined ? 'count' : 'sum', format } = spec;
  checkAggregate(aggregate, 'the values of pivot');
  const read: Reader =
    field === undefined ? (record) => record : fieldReader(field, 'A value of pivot');
  const fieldName = typeof field === 'string' ? field : undefined;
  const column = readColumn(records, read, places);
  const how = typeof aggregate === 'string' ? aggregate : 'value';
  const title = toTitle(spec.name ?? fieldName ?? how);
  const plain = spec.name || !fieldName || how === 'sum' || how === 'value';
  return {
    name: spec.name ?? fieldName ?? how,
    label: spec.label ?? (plain ? title : `${title} (${toTitle(how).toLowerCase()})`),
    format,
    of(ids) {
      const values = accumulate(aggregate, fieldName, locale);
      let at = 0;
      try {
        if (how === 'value') {
          // A function may depend on the order of its records, so it gets them in input order.
          const found = ids.flatMap((id) =>
            Array.from(order.subarray(starts[id], starts[id + 1]), (_, n) => starts[id]! + n),
          );
          for (at of found.sort((a, b) => order[a]! - order[b]!)) {
            values.add(column[at], records[order[at]!]);
          }
        } else {
          for (const id of ids) {
            for (at = starts[id]!; at < starts[id + 1]!; at++) values.add(column[at]);
          }
        }
        return values.result();
      } catch (error) {
        throw locate(
          error,
          how === 'value' ? `the aggregate of ${quote(title)}` : `record ${order[at]}`,
        );
      }
    },
  };
}

/** Each value is read once, and kept in the order in which the totals will go through them. */
function readColumn(records: readonly never[], read: Reader, places: Int32Array): unknown[] {
  const column = new Array<unknown>(places.length);
  let index = 0;
  try {
    for (; index < places.length; index++) column[places[index]!] = read(records[index]!, index);
  } catch (error) {
    throw locate(error, `record ${index}`);
  }
  return column;
}
