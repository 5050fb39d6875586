import { fieldReader, type Reader } from '../draft/field.js';
import type { Field, ValueFormat } from '../draft/options.js';
import { isRecord } from '../grid/content.js';
import { locate } from '../grid/errors.js';
import { checkOptions } from '../grid/options.js';
import type { AnyRecord } from '../rules/views.js';
import { type Aggregate, accumulate, checkAggregate } from '../values/aggregate.js';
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
  /** Aggregates the records with these indexes. */
  of(indexes: readonly (readonly number[] | undefined)[]): unknown;
}

export function toMeasure(given: unknown, records: readonly never[], locale: string): Measure {
  const spec = (isRecord(given) ? given : { field: given }) as Exclude<PivotValue, Field>;
  checkOptions('A value of pivot', spec, ['field', 'aggregate', 'format', 'label', 'name']);
  const { field, aggregate = field === undefined ? 'count' : 'sum', format } = spec;
  checkAggregate(aggregate, 'the values of pivot');
  const read: Reader =
    field === undefined ? (record) => record : fieldReader(field, 'A value of pivot');
  const fieldName = typeof field === 'string' ? field : undefined;
  const how = typeof aggregate === 'string' ? aggregate : 'value';
  const title = toTitle(spec.name ?? fieldName ?? how);
  const plain = spec.name || !fieldName || how === 'sum' || how === 'value';
  return {
    name: spec.name ?? fieldName ?? how,
    label: spec.label ?? (plain ? title : `${title} (${toTitle(how).toLowerCase()})`),
    format,
    of(lists) {
      const values = accumulate(aggregate, fieldName, locale);
      // A function may depend on the order of its records, so it gets them in input order.
      const ordered =
        how === 'value' ? [lists.flatMap((list) => list ?? []).sort((a, b) => a - b)] : lists;
      let index = -1;
      try {
        for (const list of ordered) {
          if (list) for (index of list) values.add(read(records[index]!, index), records[index]);
        }
        return values.result();
      } catch (error) {
        throw locate(error, `record ${index}`);
      }
    },
  };
}
