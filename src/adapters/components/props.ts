import type { Attributes } from '../../core/base/attributes.js';
import type { Raw } from '../../core/base/content.js';
import type { Name, NameIn } from '../../core/base/names.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import type { SectionType, Wrapper } from '../../core/grid/model.js';
import type { TableTag } from '../../core/jsx/components.js';
import type { AnyRecord, RowOptions, TreeNode } from '../../core/options/types.js';
import type { CalculateOptions } from '../../features/calculations/calculations.js';
import type { NoteOptions } from '../../features/notes/note.js';
import type {
  CellOptions,
  ColOptions,
  RecordColOptions,
  RecordRowOptions,
  TableOptions,
} from '../../features/options.js';
import type { RuleOptions, Rules } from '../../features/rules/options.js';
import type { SortLinks } from '../../features/sort-links/sort-links.js';
import type { Render, TypedCols, ValueOf } from '../../features/typed-cols.js';

/** The types of one framework: what it renders, and the props of each element. */
export interface HostTypes {
  node: unknown;
  element: unknown;
  /** The element of a row or a cell, whose props can be read. */
  wrapped: unknown;
  /** A component that takes the props of an element. */
  component: unknown;
  table: object;
  caption: object;
  colgroup: object;
  col: object;
  section: object;
  row: object;
  cell: object;
}

export type Content<H extends HostTypes> = H['node'] | Raw | Date;
type ForbiddenAttribute =
  'dangerouslySetInnerHTML' | 'rowSpan' | 'colSpan' | 'rowspan' | 'colspan' | 'hidden';

/** A marker's own props, and those of the element that it becomes. */
type With<Own, Element> = Own & Omit<Element, keyof Own | 'dangerouslySetInnerHTML'>;

interface Parent<H extends HostTypes> {
  children?: H['node'];
}

type DataAttributes = { [data: `data-${string}`]: unknown };
type Tr<H extends HostTypes> = Omit<H['row'], ForbiddenAttribute> & DataAttributes;

interface WrapRow<H extends HostTypes, Row> {
  /** Gets the element of each record's `<tr>`, and returns it wrapped in your components. */
  wrapRow?: Wrapper<H['wrapped'], H['node'], NoInfer<Row>>;
}

/** What a column takes only in JSX. */
export interface WrapCell<H extends HostTypes, Row> {
  /** Gets the element of each record's cell, and returns it wrapped in your components. */
  wrapCell?: Wrapper<H['wrapped'], H['node'], Row>;
}

interface OwnTableProps<H extends HostTypes, Row>
  extends WrapRow<H, Row>,
    TableOptions<Content<H>, H['caption'] & DataAttributes>,
    RecordRowOptions<NoInfer<Row>, Content<H>, Tr<H>>,
    RecordColOptions<NoInfer<Row>, Content<H>, WrapCell<H, NoInfer<Row>>>,
    Parent<H> {
  /** Records, one for each row of the main body. */
  data?: Iterable<Row> | null;
  /** A finished table, from a builder, a data function or a query. */
  grid?: GridSource;
  /** Reshapes the table before it is laid out, as in `(grid) => query(grid).transpose()`. */
  transform?: (grid: Grid) => GridSource;
  /** Rules that come before those among the children. */
  rules?: readonly Rules<NoInfer<Row>, Content<H>>[];
  sortLinks?: SortLinks;
  /** Your components for these elements. Each gets the element's own props and children. */
  components?: { readonly [Tag in TableTag]?: H['component'] };
}

interface OwnColsProps<H extends HostTypes, Col> extends Parent<H> {
  /** Declares the columns. Any other name is then an error. */
  names?: readonly Col[];
  /** Declares labelled columns, which cells can address by id. */
  tree?: readonly (TreeNode | string | number)[];
  /** Puts these columns first, by their full names. */
  order?: readonly Col[];
}

interface OwnSectionProps<H extends HostTypes, Row>
  extends WrapRow<H, Row>,
    RecordRowOptions<NoInfer<Row>, Content<H>, Tr<H>>,
    Parent<H> {
  /** The default is `body`. */
  type?: SectionType;
  name?: string;
  /** A title as wide as the table, above its rows and records. */
  label?: Content<H>;
  labelProps?: Attributes;
  /** Declares the rows. Any other name is then an error. */
  rows?: readonly Name[];
  /** Declares labelled rows, which cells can address by id. */
  tree?: readonly (TreeNode | string | number)[];
  /** Records, one for each row. */
  data?: Iterable<Row> | null;
}

interface OwnRowProps<H extends HostTypes> extends RowOptions<Content<H>>, Parent<H> {
  /** Relative to the enclosing `Row`. The default is the element's key, or else its position. */
  name?: Name;
  /** Gets the row's `<tr>` element and its `data`, and returns the element wrapped in your components. */
  wrapRow?: Wrapper<H['wrapped'], H['node'], unknown>;
}

interface OwnCellProps<H extends HostTypes, Row, Col> extends Omit<CellOptions<Row>, 'colThrough'> {
  /** A row or a row group, or `''` for the full height. Relative within a `Row`. */
  row?: Name;
  /** A column or a column group, or `''` for the full width. Relative within a `Col`. */
  col?: Col;
  /** The last column that the cell covers. Within a `Col`, the name is also looked for among the columns around it. */
  colThrough?: Col;
  children?: Content<H> | readonly Content<H>[];
}

export type HostTableProps<H extends HostTypes, Row = AnyRecord> = With<
  OwnTableProps<H, Row>,
  H['table']
>;
export type HostColsProps<H extends HostTypes, Col = Name> = With<
  OwnColsProps<H, Col>,
  H['colgroup']
>;
export type HostColProps<H extends HostTypes, Row = AnyRecord, Col = Name> = With<
  ColOptions<Row, Content<H>, Col, Omit<H['cell'], ForbiddenAttribute> & DataAttributes> &
    WrapCell<H, Row> &
    Parent<H>,
  Omit<H['col'], 'span'>
>;
export type HostSectionProps<H extends HostTypes, Row = AnyRecord> = With<
  OwnSectionProps<H, Row>,
  H['section']
>;
export type HostRowProps<H extends HostTypes> = With<OwnRowProps<H>, H['row']>;
export type HostCellProps<H extends HostTypes, Row = AnyRecord, Col = Name> = With<
  OwnCellProps<H, Row, Col>,
  Omit<H['cell'], ForbiddenAttribute>
>;
export type HostNoteProps<H extends HostTypes, Col = Name> = Partial<
  NoteOptions<Content<H>, Col>
> & {
  children?: Content<H> | readonly Content<H>[];
};
export type HostRuleProps<H extends HostTypes, Row = AnyRecord, Col = Name> = RuleOptions<
  Row,
  Content<H>,
  Col
>;

/** `HostTableProps` in which the `render` of each of the `cols` gets the type of its field. */
export type InferredTableProps<H extends HostTypes, Row, Specs, Names, OfCol = unknown> = With<
  Omit<OwnTableProps<H, Row>, 'cols'> & {
    cols?: TypedCols<NoInfer<Row>, Content<H>, Specs, Names, WrapCell<H, NoInfer<Row>> & OfCol>;
  },
  H['table']
>;

/** A dotted name and each of its suffixes, since a nested `Col` has a relative name. */
export type Relative<Names extends string> =
  Names | (Names extends `${string}.${infer Rest}` ? Relative<Rest> : never);

/** The full names that a `Col` may stand for, going by its own name. */
type FullName<Cols, Spec> = Spec extends { name: infer Own extends string }
  ? Extract<Cols, Own | `${string}.${Own}`>
  : never;

type ColValue<Cols, Row, Spec> = ValueOf<
  Row,
  Spec,
  [FullName<Cols, Spec>] extends [never] ? Spec[keyof Spec & 'name'] : FullName<Cols, Spec>
>;

/** `Spec` is inferred from the name and the field. See `TypedCols` for `CallableFunction`. */
type TypedColProps<H extends HostTypes, Cols extends string, Row, Spec> = Omit<
  HostColProps<H, Row, NameIn<Relative<Cols>>>,
  'render' | 'calculate'
> &
  CalculateOptions<Row, Relative<Cols>> & {
    [Key in keyof Spec & ('name' | 'field')]: Spec[Key];
  } & { render?: Render<Row, Content<H>, ColValue<Cols, Row, NoInfer<Spec>>> | CallableFunction };

/** The same components, bound to one table's column names and record type. */
export interface TypedComponents<H extends HostTypes, Cols extends string, Row> {
  Table: <const Specs = unknown, Names extends Name = Name>(
    props: InferredTableProps<H, Row, Specs, Names>,
  ) => H['element'];
  Cols: (props: HostColsProps<H, NameIn<Cols>>) => H['element'];
  Col: <const Spec = unknown>(props: TypedColProps<H, Cols, Row, Spec>) => H['element'];
  Section: (props: HostSectionProps<H, Row>) => H['element'];
  Row: (props: HostRowProps<H>) => H['element'];
  Cell: (props: HostCellProps<H, Row, NameIn<Cols>>) => H['element'];
  Rule: (props: HostRuleProps<H, Row, NameIn<Cols>>) => H['element'];
  Note: (props: HostNoteProps<H, NameIn<Relative<Cols>>>) => H['element'];
}
