import type { Attributes } from '../base/attributes.js';
import type { Callback } from '../base/callback.js';
import type { Name } from '../base/names.js';
import type { Format } from '../values/display.js';
import type { GridWords } from '../values/words.js';

/** A record whose type is not known. */
export type AnyRecord = Readonly<Record<string, unknown>>;

/** A node of a header tree. `name` is its id: one literal segment. */
export interface TreeNode<Data = unknown> {
  readonly name: string | number;
  /** The default is its name. */
  readonly label?: unknown;
  readonly children?: readonly TreeNode<Data>[];
  /** The database row that it was made from. */
  readonly data?: Data;
  /** @internal The ids that its row has in the database. For a path, they differ from `name`. */
  readonly ids?: readonly string[];
}

type Key<Row> = keyof Row & string;

/** A key of the record, or a dotted path that starts with one. */
export type FieldName<Row> = unknown extends Row ? string : Key<Row> | `${Key<Row>}.${string}`;

/** Where a value comes from: the name of a field, or a function of the record. */
export type Field<Row = AnyRecord, Value = unknown> =
  FieldName<Row> | ((record: Row, index: number) => Value);

/** A callback whose first parameter may be declared as narrowly as its author knows it to be. */
export type OfValue<Rest extends unknown[], Result> = Callback<[value: unknown, ...Rest], Result>;

/** Parses text from a file into a value, as `parseNumber()` does. It never gets a missing value. */
export type ValueParser = OfValue<[], unknown>;

export type ValueFormat<Content = unknown> =
  Exclude<Format, (value: never) => unknown> | OfValue<[], Content>;

export type Align = 'start' | 'center' | 'end' | 'left' | 'right' | 'justify';

/** What a row and a column have in common. */
export interface LineOptions<Content = unknown> {
  /** The header text. Column labels form the header rows, and row labels form the row headers (the stub). */
  label?: Content;
  /** Attributes for the cell that shows the label. */
  labelProps?: Attributes;
  /** Hides the row or column. Spans shrink, and formulas can still read its cells. */
  hidden?: boolean;
  /** Your own data, for callbacks to read. */
  data?: unknown;
}

export interface RowOptions<Content = unknown> extends LineOptions<Content> {
  /** Marks the row as the total of its group. Sums leave it out, and sorts and filters keep it in place. */
  total?: boolean;
  /** Formats the values of the row, or of all rows in the group, in place of each column's `format`. */
  format?: ValueFormat<Content>;
}

export interface CoreColOptions<
  Row = AnyRecord,
  Content = unknown,
  ColName = Name,
  Cell = Attributes,
> extends LineOptions<Content> {
  name: ColName;
  /** A CSS length, or a number of pixels. */
  width?: string | number;
  /** Classes for its cells. */
  className?: string;
  /** Attributes for the column's cells, or a function that returns them for each record. */
  cellProps?: Cell | ((record: Row, index: number) => Cell | null | undefined | false);
  /** Makes its cells row headers. */
  header?: boolean;

  /** `Intl` options or a function. It applies to totals too, but not to missing values. */
  format?: ValueFormat<Content>;
  /** The number format that `toXlsx` gives its cells in place of `format`, such as `#,##0;[Red]-#,##0`. */
  excelFormat?: string;
  /** Aligns its cells and its header, with or without the theme. */
  align?: Align;
  /** Parses each text in the column into the value that is shown, sorted, summed and exported. */
  parse?: ValueParser;
  /** Compares the column's values for sorts, `min` and `max`. Missing values still come last. */
  compare?: { compare(a: unknown, b: unknown): number }['compare'];

  /** Merges vertically adjacent cells that have equal values. */
  merge?: boolean;
  /** The kind of its cells, for rules to select. */
  kind?: string;
}

/** The attributes of a `<col>`, for use where no framework supplies more exact types. */
export type ColAttributes = {
  id?: string;
  style?: string | object;
  title?: string;
  lang?: string;
  dir?: string;
  role?: string;
  ref?: unknown;
} & (object | { [attribute: `${'data' | 'aria'}-${string}` | `on${Capitalize<string>}`]: unknown });

export interface CoreCellOptions<Formula = unknown> {
  /** Makes the cell a `<th>`, with the right `scope`. */
  header?: boolean;
  /** Grows right over the following sibling columns while they are free. */
  openEnd?: boolean;
  /** Counts rows as declared, hidden ones too. */
  rowSpan?: number;
  /** Counts columns as declared, hidden ones too. */
  colSpan?: number;
  /** The last row that the cell covers. Within a `Row`, the name is also looked for among the rows around it. */
  rowThrough?: Name;
  /** The last column that the cell covers. Within a `Col`, the name is also looked for among the columns around it. */
  colThrough?: Name;
  /** What is sorted, summed and exported. A function computes it, once for each render. */
  value?: string | number | bigint | boolean | Date | null | Formula;
  /** Formats the cell's value, in place of the `format` of its row or column. */
  format?: ValueFormat;
  /** A cell type, for rules to select. */
  kind?: string;
}

/** `true` for odd and even, a repeating pattern of classes, or several patterns. */
export type Stripes =
  boolean | readonly (string | null)[] | readonly (readonly (string | null)[])[];

/** The options of a whole table that need no feature. */
export interface CoreTableOptions<Content = unknown, Caption = Attributes> {
  caption?: Content;
  /** A second, smaller line within the caption. */
  subtitle?: Content;
  /** Attributes for the `<caption>`. */
  captionProps?: Caption;
  /** The label of the corner cell, where the column headers meet the row headers. */
  corner?: Content;
  /** What to show when there are no body rows. A table of records says "No data". */
  empty?: Content;
  /** For formats and sorting. The default is `en-US`, never the machine's. */
  locale?: string;
  /** For dates. The default is `UTC`, never the machine's. */
  timeZone?: string;
  /** The texts that the library writes, such as a language from `spanwise/words`. */
  words?: Partial<GridWords> | (Partial<GridWords> & Record<string, unknown>);
  /** Adds `id` to headers and `headers` to cells. The table needs an `id`. */
  linkHeaders?: boolean;
  /** Wraps the table in a focusable scrolling region. A string is the region's accessible name. */
  scroll?: boolean | string;

  /** The format of numbers that have none of their own. */
  numberFormat?: Intl.NumberFormatOptions | OfValue<[], Content>;
  /** What an empty value shows. */
  missing?: Content;
}
