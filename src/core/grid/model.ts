import type { Attributes, Props } from '../base/attributes.js';
import type { Aggregate } from '../values/aggregate.js';
import type { Compare } from '../values/compare.js';
import type { Format } from '../values/display.js';
import type { Parse, Reader } from '../values/field.js';

// The parts of a Grid. They refer to each other, so they stand in one file.

/** What a list of leaves can do. An array is one; a list of records makes its rows on demand. */
export interface List<Item> {
  readonly length: number;
  at(position: number): Item | undefined;
  slice(start?: number, end?: number): Item[];
}

/** Neighbouring children of one group that become objects only when they are looked at. */
export interface Run<Leaf> extends List<Leaf> {
  /** How many of the group's other children come before it. */
  readonly after: number;
  /** The `index` of its first leaf. */
  start: number;
  find(name: string): Leaf | undefined;
}

/** A node in the tree of a table's columns, or of a section's rows. */
export interface LineNode {
  readonly name: string;
  readonly parent: this | undefined;
  /** Undefined on a leaf. Use `childrenOf` and `childNamed`, which also see the `run`. */
  readonly children: ReadonlyMap<string, this> | undefined;
  readonly run?: Run<this>;
  /** The place of its first leaf in declared order, or -1 for a line that is only shown. */
  readonly index: number;
  /** How many leaves it has. */
  readonly size: number;
}

/** What rows and columns, and groups of them, have in common. */
export interface Line extends LineNode {
  /** The record of a row, the key of a group, or the user's own data. */
  readonly data?: unknown;
  readonly label?: unknown;
  readonly labelAttrs?: Attributes;
  /** For a row's `<tr>`, or for a column's cells. */
  readonly attrs?: Attributes;
  readonly hidden?: boolean;
  /** Keeps its place in a sort, as "Other" and the values of a pivot do. */
  readonly pinned?: boolean;
  /** What orders a group by its label, where that is a date or a number. */
  readonly sortKey?: unknown;
  /** The group that this line totals, which is the root for a grand total. */
  readonly totalOf?: this;
  /** On a copy: its attributes, where rules of its own table decide them. */
  readonly attrsIn?: (sheet: never) => Attributes | undefined;
}

export interface Row extends Line {
  /** What was placed in each slot, by the column's `index`. Read it through `grid/slots.ts`. */
  readonly slots?: readonly (Cell | string | number | undefined)[];
  /** Gives the values of the slots in which nothing was placed. */
  readonly source?: Source;
  /** Its place in the data that it came from. */
  readonly ordinal?: number;

  /** On a row that layout adds below another: that row, whose labels and stripe it shares. */
  readonly attachedTo?: Row;
  /** It stands in for rows that are not laid out, so no span crosses it. */
  readonly isSpacer?: boolean;
  /** The group that it is the first row of, and stands for. */
  readonly heads?: this;

  /** What keys its DOM among its siblings, where that is not its name. */
  readonly key?: string;
}

export interface Col extends Line {
  /** For the `<col>` element. */
  readonly tagAttrs?: Attributes;
  readonly recordAttrs?: RecordAttributes;
  readonly header?: boolean;
  readonly kind?: string;
  readonly merge?: boolean;

  /** `null` turns the table's `numberFormat` off. */
  readonly format?: Format | null;
  /** Whether numeric text in the column is an amount, and so takes the locale's decimal mark. */
  readonly holdsAmounts?: boolean;
  readonly render?: (value: unknown, record: never, index: number) => unknown;

  readonly parse?: Parse;
  readonly compare?: Compare;

  /** For a column that was made by transposing: the section that it was a row of. */
  readonly origin?: Section;
  /** Reads its value from a record. */
  readonly field?: Reader;
  readonly fieldName?: string;
}

/** Where a row's values come from: a record, a list, a pivot or a function. */
export interface Source {
  read(row: Row, col: Col): unknown;
  /** The `rowProps` of its records. */
  readonly recordAttrs?: RecordAttributes;
  /** The options that came with its records, from which each feature reads its own. */
  readonly options?: Props;
  /** The records behind these slots of a pivot. */
  readonly recordsIn?: (rows: readonly Row[], cols: readonly Col[]) => readonly unknown[];
}

export type RecordAttributes = (record: never, index: number) => Attributes | undefined;

export interface Cell {
  /** The lines that it is addressed to. Spans and open ends may take it past them. */
  readonly row: Row;
  readonly col: Col;
  readonly content?: unknown;
  readonly value?: unknown;
  readonly header?: boolean;
  readonly attrs?: Attributes;
  readonly kind?: string;
  /** Whether it owns more than one slot. */
  readonly spans?: boolean;
  /** True if it adds only attributes or a kind, so its value comes from the row's source. */
  readonly fromSource?: boolean;
  /** `null` turns the column's format off. */
  readonly format?: Format | null;
  /** Makes it a total, which is worked out from the rows and columns that are left. */
  readonly total?: Total;

  /** On a copy: the table that it came from, which still says what it holds and shows. */
  readonly origin?: Origin;
  /** On a copy: the row that holds its record. In a join, the cells of one row have several. */
  readonly home?: Row;

  /** Marks a copy that is a header only because its source column was. That column's total includes it. */
  readonly ofHeaderCol?: boolean;

  /** What a header heads, where its place does not tell, as after a transpose. */
  readonly scope?: 'row' | 'rowgroup' | 'col' | 'title';

  /** Marks a cell that layout made from a label. */
  readonly role?: 'band' | 'stub' | 'corner';
}

/** Answers for the cells that a query copied from one table. `sheet` is the one that they are in now. */
export interface Origin {
  /** Whether rules must leave the values of its cells as they are. */
  readonly isFinal?: boolean;
  value(sheet: object, cell: Cell): unknown;
  isComputed(sheet: object, cell: Cell): boolean;
  totalsAlong(sheet: object, cell: Cell, down: boolean, across: boolean): boolean;
  records(sheet: object, cell: Cell): readonly unknown[];
  content(sheet: object, cell: Cell, format: Format | undefined): unknown;
  format(sheet: object, cell: Cell): Format | null | undefined;
  attrs(sheet: object, cell: Cell): Attributes | undefined;
  settings(sheet: object, cell: Cell): object;
}

/** One of two ways to work a total out. */
export interface Total {
  /** An aggregate of the column's cells. */
  readonly aggregate?: Aggregate<never>;

  /** Any other way: a pivot's, a stream's, a server's, or that of the table that a column came from. */
  readonly compute?: (sheet: never, row: Row, col: Col) => unknown;
  /** It also stands in cells that total nothing, as a share does. */
  readonly isDerived?: boolean;
}

export interface Axis<Leaf extends Line = Line, Leaves extends List<Leaf> = List<Leaf>> {
  readonly root: Leaf;
  /** The leaves that formulas and totals see, in order. */
  readonly all: Leaves;
  /** The leaves that are laid out, in order. */
  readonly shown: Leaves;
}

export type Columns = Axis<Col, readonly Col[]>;

export type SectionType = 'head' | 'body' | 'foot';

export interface Section {
  readonly type: SectionType;
  readonly name?: string;
  readonly rows: Axis<Row>;
  readonly attrs?: Attributes;
  /** Attributes for a column's cells in this section alone. */
  readonly colAttrs?: ReadonlyMap<Col, Pick<Col, 'attrs' | 'recordAttrs'>>;
  readonly stripes?: readonly (readonly (string | null)[])[];
}

/** A line or a cell while its table is being made. Once it is in a Grid, nothing changes it. */
export type Writable<Part> = { -readonly [Field in keyof Part]: Part[Field] };
