import type { Name } from '../../core/base/names.js';
import type { SectionType } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';

/** In a look-up, text and arrays are names, and a number is a position as shown. */
export type Lookup = Exclude<Name, number>;

interface Properties {
  /** Reads a property from a rule's `define`. Computed on first use, once for each render. */
  get<Value = unknown>(name: string): Value;
}

/** What a callback knows of a cell. */
export interface CellView<Row = AnyRecord> extends Properties {
  /** The cell's value. In a rule that sets the value, this is the result of the earlier rules. */
  readonly value: unknown;
  /** The record of its row, if it has one. */
  readonly record: Row | undefined;
  /** The records behind its value: its own, those that a total covers, or those of a pivot's cell. */
  readonly records: readonly Row[];
  readonly kind: string | undefined;
  readonly header: boolean;
  /** Whether it is a total, which aggregates leave out. */
  readonly total: boolean;
  readonly row: LineView<Row>;
  /** Its column within its own body. From the head or the foot, the column within all bodies. */
  readonly col: LineView<Row>;
  readonly section: SectionView<Row>;
  readonly table: TableView<Row>;
}

/** What a callback knows of a row, a column, or a group of either. */
export interface LineView<Row = AnyRecord> extends Properties {
  /** Its path, joined by dots. */
  readonly name: string;
  readonly path: readonly string[];
  readonly label: unknown;
  /** Its position as shown, from 0, or -1 if it is not shown. Rows count within their section. */
  readonly index: number;
  /** How many rows its section shows, or how many columns the table shows. */
  readonly count: number;
  /** The record of a row, or the `data` that the line was given. */
  readonly data: unknown;
  readonly record: Row | undefined;
  /** The group that it is in. */
  readonly group: LineView<Row> | undefined;
  /** The adjacent lines, even if hidden or on another page. Totals are skipped. */
  readonly previous: LineView<Row> | undefined;
  readonly next: LineView<Row> | undefined;
  /** Its shown cells, each once. */
  readonly cells: readonly CellView<Row>[];
  readonly table: TableView<Row>;
  /** The cell where it crosses another line, hidden or not. */
  cell(name: Lookup): CellView<Row>;
  cell(index: number): CellView<Row> | undefined;
  /** Short for `cell(at)?.value`. */
  value(at: Name): unknown;
  /** Its sum, or that of its part `within` a crossing group, as a number. 0 if there is nothing. */
  sum(within?: Name): number;
  /** Like `sum`, for any aggregate. Keeps every digit, and is undefined if there is nothing. */
  aggregate(aggregate: Aggregate<Row>, within?: Name): unknown;
}

/** What a callback knows of a section. */
export interface SectionView<Row = AnyRecord> extends Properties {
  readonly type: SectionType;
  readonly name: string | undefined;
  /** Its shown rows. */
  readonly rows: readonly LineView<Row>[];
  readonly table: TableView<Row>;
  row(name: Lookup): LineView<Row>;
  row(index: number): LineView<Row> | undefined;
}

/** What a callback knows of the table. */
export interface TableView<Row = AnyRecord> extends Properties {
  /** The shown rows of all bodies. */
  readonly rows: readonly LineView<Row>[];
  /** The shown columns. */
  readonly cols: readonly LineView<Row>[];
  /** A name is looked up in the bodies, then in the head and the foot. */
  row(name: Lookup): LineView<Row>;
  row(index: number): LineView<Row> | undefined;
  col(name: Lookup): LineView<Row>;
  col(index: number): LineView<Row> | undefined;
  cell(row: Lookup, col: Lookup): CellView<Row>;
  cell(row: Name, col: Name): CellView<Row> | undefined;
  /** A section by its name, or the first of a type. */
  section(name: string): SectionView<Row>;
  /** Aggregates the bodies, or the part of them in a row group and a column group. */
  aggregate(aggregate: Aggregate<Row>, within?: { row?: Name; col?: Name }): unknown;
}
