import type { Attributes } from '../base/attributes.js';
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
  /** The group that this line totals, which is the root for a grand total. */
  readonly totalOf?: this;
}

export interface Row extends Line {
  /** What was placed in each slot, by the column's `index`. Read it through `grid/slots.ts`. */
  readonly slots?: readonly (Cell | string | number | undefined)[];
  /** Gives the values of the slots in which nothing was placed. */
  readonly source?: Source;
  /** Its place in the data that it came from. */
  readonly ordinal?: number;
  /** The group that it is the first row of, and stands for: a record with rows below it. */
  readonly heads?: this;
  /** The label of a total row, for the stub when the columns that hold it are not shown. */
  readonly spareLabel?: unknown;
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
  readonly sortable?: boolean;
  readonly format?: Format;
  readonly render?: (value: unknown, record: never, index: number) => unknown;
  readonly parse?: Parse;
  readonly compare?: Compare;
  /** Whether the labels of total rows stand in it. */
  readonly holdsTotalLabels?: boolean;
  /** For a column that was made by transposing: the section that it was a row of. */
  readonly origin?: Section;
  /** Reads its value from a record. */
  readonly field?: Reader;
  readonly fieldName?: string;
  /** The place of its value in a row that came from a list. */
  readonly listIndex?: number;
}

/** Where a row's values come from: a record, a list, a pivot or a function. */
export interface Source {
  read(row: Row, col: Col): unknown;
  /** The `rowProps` of its records. */
  readonly recordAttrs?: RecordAttributes;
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
  /** What a header heads after it was transposed, since its place no longer tells. */
  readonly scope?: 'row' | 'col' | 'title';
  /** Marks a cell that layout made from a label. */
  readonly role?: 'band' | 'stub' | 'corner';
}

/** One of three ways to work a total out. */
export interface Total {
  /** An aggregate of the column's cells. */
  readonly aggregate?: Aggregate<never>;
  /** A pivot's, from the records of these rows and columns. */
  readonly fromRecords?: (rows: readonly Row[], cols: readonly Col[]) => unknown;
  /** That of a cell that was copied from another table, given the axes that it is in now. */
  readonly fromOriginal?: (axes: readonly Axis[]) => unknown;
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
