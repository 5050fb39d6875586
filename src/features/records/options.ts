import type { Attributes } from '../../core/base/attributes.js';
import type {
  AnyRecord,
  Field,
  OfValue,
  ValueFormat,
  ValueParser,
} from '../../core/options/types.js';
import type { PeriodOptions } from '../../core/values/periods.js';

/** A field to group by, alone or with the order and the labels of its keys. */
export type GroupField<Row = AnyRecord, Content = unknown> =
  | Field<Row>
  | (PeriodOptions & {
      field: Field<Row>;
      /** The title of the field, for the corner. */
      label?: string;
      /** A direction, a list of the keys that come first, or a comparator. */
      order?:
        | 'asc'
        | 'desc'
        | readonly unknown[]
        | { compare(a: unknown, b: unknown): number }['compare'];
      /** Labels by key, or a function of the key, which is `null` where it is missing. */
      labels?: Readonly<Record<string, Content>> | { label(key: unknown): Content }['label'];
      format?: ValueFormat<Content>;
      parse?: ValueParser;
    });

/**
 * `true` or a number makes the leading columns headers. A list, or a function of each row's data,
 * gives labels for a stub.
 */
export type RowHeaders<Row, Content = unknown> =
  boolean | number | readonly Content[] | ((record: Row, index: number) => Content);

/** Column labels by position, by name, or from a function of the name. */
export type Labels<Content = unknown> =
  | readonly Content[]
  | Readonly<Record<string, Content>>
  | ((name: string, path: readonly string[]) => Content);

/** How the records of one section become rows. */
export interface RowsOfRecords<Row = AnyRecord, Content = unknown, Tr = Attributes> {
  /** Names each row, so that it keeps its DOM when it moves. The default is its index. */
  rowKey?: Field<Row, string | number | bigint | Date>;
  /** Makes row groups with a spanning label, in order of first mention. */
  groupBy?: GroupField<Row, Content> | readonly GroupField<Row, Content>[];
  rowHeaders?: RowHeaders<Row, Content>;

  /** The children of a record, which are indented below it. */
  childRows?: Field<Row, Iterable<object> | null | undefined>;
  /** With `childRows`, the records that a total counts. The default is `all`. */
  totalRecords?: 'all' | 'leaves' | 'roots';
  /** Attributes and handlers for the `<tr>` of each record. */
  rowProps?: (record: Row, index: number) => Tr | null | undefined | false;
}

export interface LabelsOptions<Content = unknown> {
  /** The default labels are made from the keys: `unit_price` gives "Unit price". `false` makes none. */
  labels?: Labels<Content> | false;
}

/** How a column reads and shows the records. */
export interface FieldOptions<Row = AnyRecord, Content = unknown> {
  /** Where the column's values come from. The default is the field with the column's name. */
  field?: Field<Row>;
  /** What a record's cell shows. The value is still what is sorted, summed and exported. */
  render?: OfValue<[record: Row, index: number], Content>;
}
