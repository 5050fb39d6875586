import type { Attributes, Props } from '../base/attributes.js';
import type { Callback } from '../base/callback.js';
import type { Aggregate } from '../values/aggregate.js';
import type { Compare } from '../values/compare.js';
import type { Format } from '../values/display.js';
import type { Parse, Reader } from '../values/field.js';

// The parts of a Grid. They refer to each other, so they are declared in one file.

/** The part of an array's interface that lists of leaves need. A list of records creates rows on demand. */
export interface List<Item> {
  readonly length: number;
  at(position: number): Item | undefined;
  slice(start?: number, end?: number): Item[];
}

/** Consecutive children of one group, whose objects are created lazily. */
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
  /** The position of its first leaf in declared order, or -1 for a line that is only shown. */
  readonly index: number;
  /** How many leaves it has. */
  readonly size: number;
}

/** The role of a line that is not an ordinary row, column or group. */
export type LineRole =
  /** A group whose first row is a record, and whose other rows are that record's children. */
  | 'parent'
  /** A total that was imported as text. It cannot be recomputed, so filters test it like any other line. */
  | 'statedTotal'
  /** A pivot's calculated line, or a line within one. No total counts it. */
  | 'calculated'
  /** A group that readers do not see as one, such as a room that is split into lanes. It cannot be folded. */
  | 'split'
  /** A row with nothing but the label of the group that it `heads`. */
  | 'heading'
  /** One of the rows that list the notes. */
  | 'note'
  /** A placeholder for a row that has not arrived from the server. */
  | 'placeholder'
  /** A row that stands in for rows that are not laid out. No span crosses it. */
  | 'spacer';

/** What rows and columns, and groups of them, have in common. */
export interface Line extends LineNode {
  readonly role?: LineRole;
  /** The record of a row, the key of a group, or the user's own data. */
  readonly data?: unknown;
  readonly label?: unknown;
  readonly labelAttrs?: Attributes;
  /** For a row's `<tr>`, or for a column's cells. */
  readonly attrs?: Attributes;
  readonly hidden?: boolean;
  /** `null` turns the table's `numberFormat` off. The rows of a group read theirs through `rowFormatOf`. */
  readonly format?: Format | null;
  /** What `toXlsx` uses wherever the line's `format` applies. */
  readonly excelFormat?: string;
  /** In a pivot, the name of the value that the line shows. */
  readonly measure?: string;
  /** Keeps its place in a sort, as "Other" and the values of a pivot do. */
  readonly pinned?: boolean;
  /** The value by which a group's label sorts, if the label is a date or a number. */
  readonly sortKey?: unknown;
  /** The group that this line totals, which is the root for a grand total. */
  readonly totalOf?: this;
  /** The group that this line represents, as its first row. */
  readonly heads?: this;
  /** On a copied line: returns its attributes, if the rules of its source table decide them. */
  readonly attrsIn?: Callback<[sheet: object], Attributes | undefined>;
}

export interface Row extends Line {
  /** What was placed in each slot, by the column's `index`. Read it through `grid/slots.ts`. */
  readonly slots?: readonly (Cell | string | number | undefined)[];
  /** Gives the values of the slots in which nothing was placed. */
  readonly source?: Source;
  /** The position of the row's record in the data. */
  readonly ordinal?: number;
  /** On a row that layout adds below another: that row, whose labels and stripe it shares. */
  readonly attachedTo?: Row;
  /** The key of the row's element among its siblings, if that differs from the row's name. */
  readonly key?: string;

  // Each feature has one key, which the core does not read.
  readonly totals?: {
    /** Marks a record that totals leave out. */
    readonly isUncounted?: boolean;
    /** On a parent record that shows the totals of its subtree: the row with its own values, which totals count. */
    readonly own?: Row;
    /** The label of a total row, for the stub when the columns that hold it are not shown. */
    readonly stubLabel?: unknown;
  };
  /** Gives the detail of a row that was copied without its source. */
  readonly detail?: Reader;
  readonly wrapRow?: Wrapper;
  /** For joins: whether the row is named by a key or by its position, if its `source` does not tell. */
  readonly namedBy?: 'key' | 'place';
}

export interface Col extends Line {
  /** For the `<col>` element. */
  readonly tagAttrs?: Attributes;
  readonly recordAttrs?: RecordAttributes;
  readonly header?: boolean;
  readonly kind?: string;
  readonly merge?: boolean;
  readonly align?: string;

  /** Whether numeric text in the column is an amount, and so takes the locale's decimal mark. */
  readonly holdsAmounts?: boolean;
  readonly render?: Callback<[value: unknown, record: unknown, index: number], unknown>;
  readonly parse?: Parse;
  readonly compare?: Compare;

  /** For a column that was made by transposing: the section that it was a row of. */
  readonly origin?: Section;
  /** Reads the column's value from a record. */
  readonly field?: Reader;
  readonly fieldName?: string;
  /** Computes the column's value from the rest of a row, in place of the row's source. */
  readonly compute?: Total['compute'];
  /** The position of the column's value in a row that came from a list. */
  readonly listIndex?: number;

  // The options of features, each under its public name. The core does not read them.
  /** How the column totals a group, whether or not a row shows that. */
  readonly total?: Total;
  readonly alignDecimals?: boolean;
  readonly sortable?: boolean;
  readonly filter?: 'text' | 'select' | 'range';
  readonly hideable?: boolean;
  readonly priority?: number;
  readonly wrapCell?: Wrapper;
  /** Whether the column holds the labels of total rows. */
  readonly holdsTotalLabels?: boolean;
}

/** Returns what to render in place of an element: usually that element, wrapped in your components. */
export type Wrapper<Element = unknown, Result = unknown, Item = unknown> = (
  element: Element,
  record: Item,
) => Result;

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

export type RecordAttributes = (record: unknown, index: number) => Attributes | undefined;

export interface Cell {
  /** The row and column that the cell is addressed to. Spans and `openEnd` may extend it beyond them. */
  readonly row: Row;
  readonly col: Col;
  readonly content?: unknown;
  readonly value?: unknown;
  readonly header?: boolean;
  readonly attrs?: Attributes;
  readonly kind?: string;
  /** Whether the cell owns more than one slot. */
  readonly spans?: boolean;
  /** True if the cell adds only attributes or a kind, so its value comes from the row's source. */
  readonly fromSource?: boolean;
  /** `null` turns the column's format off. */
  readonly format?: Format | null;
  /** Makes the cell a total, computed from the rows and columns that remain after filtering. */
  readonly total?: Total;

  /** On a copied cell: its source table, which still supplies its value and content. */
  readonly origin?: Origin;
  /** The row that holds the cell's record, where that varies among the cells of one row, as in a join or a schedule. */
  readonly home?: Row;

  /** Marks a copy that is a header only because its source column was. That column's total includes it. */
  readonly ofHeaderCol?: boolean;

  /** The scope of a header whose position does not imply it, as after a transpose. */
  readonly scope?: 'row' | 'rowgroup' | 'col' | 'title';

  /** Marks a cell that layout made from a label. */
  readonly role?: 'band' | 'stub' | 'corner';
}

/** Reads copied cells from the table that a query copied them from. `sheet` is that of the query's result. */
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

/** How a total is computed: by `aggregate` or by `compute`. */
export interface Total {
  /** An aggregate of the column's cells. */
  readonly aggregate?: Aggregate;

  /** A custom computation: that of a pivot, a stream, a server, or the source table of a copied column. */
  readonly compute?: Callback<[sheet: object, row: Row, col: Col], unknown>;
  /** Whether a blank may mean that the total is not known, rather than that there is nothing to total. */
  readonly mayBeUnknown?: boolean;
  /** A pivot's total comes from records rather than from cells. */
  readonly isOfPivot?: boolean;
  /** Whether the value is derived from totals, as a share is, and so also fills cells that are not totals. */
  readonly isDerived?: boolean;
}

/** A footnote on a cell, a row or column label, or the caption. Without a target, it is a source note. */
export interface Note {
  readonly content: unknown;
  readonly row?: Row;
  readonly col?: Col;
  readonly onCaption?: boolean;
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
