import type { Attributes } from '../base/attributes.js';
import type { Callback } from '../base/callback.js';
import type { Name } from '../base/names.js';
import type { Format } from '../values/display.js';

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
}

type Key<Row> = keyof Row & string;

/** A key of the record, or a dotted path that starts with one. */
export type FieldName<Row> = unknown extends Row ? string : Key<Row> | `${Key<Row>}.${string}`;

/** Where a value comes from: the name of a field, or a function of the record. */
export type Field<Row = AnyRecord, Value = unknown> =
  FieldName<Row> | ((record: Row, index: number) => Value);

/** A callback whose first parameter may be declared as narrowly as its author knows it to be. */
export type OfValue<Rest extends unknown[], Result> = Callback<[value: unknown, ...Rest], Result>;

/** Turns what a file holds into a value, as `parseNumber()` does. It never gets a missing one. */
export type ValueParser = OfValue<[], unknown>;

export type ValueFormat<Content = unknown> =
  Exclude<Format, (value: never) => unknown> | OfValue<[], Content>;

/** What a row and a column have in common. */
export interface LineOptions<Content = unknown> {
  /** Its header. Labels on columns make the header band, and labels on rows the stub. */
  label?: Content;
  /** Attributes for the cell that shows the label. */
  labelProps?: Attributes;
  /** Hides it. Spans shrink, and formulas can still read it. */
  hidden?: boolean;
  /** Anything of yours, for callbacks to read. */
  data?: unknown;
}

export interface RowOptions<Content = unknown> extends LineOptions<Content> {
  /** Marks the total of its group: it is left out of sums, and stays put in sorts and filters. */
  total?: boolean;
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
  /** Attributes for its cells, or a function that gives those for the cell of each record. */
  cellProps?: Cell | ((record: Row, index: number) => Cell | null | undefined | false);
  /** Makes its cells row headers. */
  header?: boolean;

  /** `Intl` options or a function. It applies to totals too, but not to missing values. */
  format?: ValueFormat<Content>;
  /** Turns each of its texts into the value that is shown, sorted, summed and exported. */
  parse?: ValueParser;
  /** Orders its values for sorts, `min` and `max`. Missing values still come last. */
  compare?: { compare(a: unknown, b: unknown): number }['compare'];

  /** Joins equal neighbours down the column. */
  merge?: boolean;
  /** The kind of its cells, for rules to select. */
  kind?: string;
}

/** What a `<col>` takes, where no framework says more exactly. */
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
  /** Makes it a `<th>`, with the right `scope`. */
  header?: boolean;
  /** Grows right over the following sibling columns while they are free. */
  openEnd?: boolean;
  /** Counts rows as declared, hidden ones too. */
  rowSpan?: number;
  /** Counts columns as declared, hidden ones too. */
  colSpan?: number;
  /** What is sorted, summed and exported. A function computes it, once for each render. */
  value?: string | number | bigint | boolean | Date | null | Formula;
  /** A cell type, for rules to select. */
  kind?: string;
}

/** `true` for odd and even, a repeating pattern of classes, or several patterns. */
export type Stripes =
  boolean | readonly (string | null)[] | readonly (readonly (string | null)[])[];

/** The options of a whole table that need no feature. */
export interface CoreTableOptions<Content = unknown, Caption = Attributes> {
  caption?: Content;
  /** Attributes for the `<caption>`. */
  captionProps?: Caption;
  /** The label of the cell where the header band meets the stub. */
  corner?: Content;
  /** What to show when there are no body rows. A table of records says "No data". */
  empty?: Content;
  /** For formats and sorting. The default is `en-US`, never the machine's. */
  locale?: string;
  /** For dates. The default is `UTC`, never the machine's. */
  timeZone?: string;
  /** Adds `id` to headers and `headers` to cells. The table needs an `id`. */
  linkHeaders?: boolean;
  /** Wraps the table in a scrolling region that the keyboard reaches. Text names the region. */
  scroll?: boolean | string;

  /** The format of numbers that have none of their own. */
  numberFormat?: Intl.NumberFormatOptions | OfValue<[], Content>;
  /** What an empty value shows. */
  missing?: Content;
}
