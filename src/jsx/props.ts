import type { RecordColOptions, RecordRowOptions } from '../data/records.js';
import type {
  CellOptions,
  ColOptions,
  RowOptions,
  TableOptions,
  TreeNode,
} from '../draft/options.js';
import type { Raw } from '../grid/content.js';
import type { Grid, GridSource, SectionType } from '../grid/grid.js';
import type { Name, NameIn } from '../grid/names.js';
import type { SortLinks } from '../layout/sort-links.js';
import type { RuleOptions, Rules } from '../rules/options.js';
import type { AnyRecord } from '../rules/views.js';

/** The types of one framework: what it renders, and the props of each element. */
export interface Host {
  node: unknown;
  element: unknown;
  table: object;
  colgroup: object;
  col: object;
  section: object;
  row: object;
  cell: object;
}

type Content<H extends Host> = H['node'] | Raw | Date;
type Refused = 'dangerouslySetInnerHTML' | 'rowSpan' | 'colSpan' | 'rowspan' | 'colspan' | 'hidden';

/** A marker's own props, and those of the element that it becomes. */
type With<Own, Element> = Own & Omit<Element, keyof Own | 'dangerouslySetInnerHTML'>;

interface Parent<H extends Host> {
  children?: H['node'];
}

interface OwnTableProps<H extends Host, Row>
  extends TableOptions<Content<H>>,
    RecordRowOptions<NoInfer<Row>, Content<H>>,
    RecordColOptions<NoInfer<Row>, Content<H>>,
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
}

interface OwnColsProps<H extends Host, Col> extends Parent<H> {
  /** Declares the columns. Any other name is then an error. */
  names?: readonly Col[];
  /** Declares labelled columns, which cells can address by id. */
  tree?: readonly TreeNode[];
  /** Puts these columns first, by their full names. */
  order?: readonly Col[];
}

interface OwnSectionProps<H extends Host, Row>
  extends RecordRowOptions<NoInfer<Row>, Content<H>>,
    Parent<H> {
  /** The default is `body`. */
  type?: SectionType;
  name?: string;
  /** Declares the rows. Any other name is then an error. */
  rows?: readonly Name[];
  /** Declares labelled rows, which cells can address by id. */
  tree?: readonly TreeNode[];
  /** Records, one for each row. */
  data?: Iterable<Row> | null;
}

interface OwnRowProps<H extends Host> extends RowOptions<Content<H>>, Parent<H> {
  /** Relative to the enclosing `Row`. The default is the element's key, or else its position. */
  name?: Name;
}

interface OwnCellProps<H extends Host, Row, Col> extends CellOptions<Row> {
  /** A row or a row group, or `''` for the full height. Relative within a `Row`. */
  row?: Name;
  /** A column or a column group, or `''` for the full width. Relative within a `Col`. */
  col?: Col;
  children?: Content<H> | readonly Content<H>[];
}

export type TableProps<H extends Host, Row = AnyRecord> = With<OwnTableProps<H, Row>, H['table']>;
export type ColsProps<H extends Host, Col = Name> = With<OwnColsProps<H, Col>, H['colgroup']>;
export type ColProps<H extends Host, Row = AnyRecord, Col = Name> = With<
  ColOptions<
    Row,
    Content<H>,
    Col,
    Omit<H['cell'], Refused> & { [data: `data-${string}`]: unknown }
  > &
    Parent<H>,
  Omit<H['col'], 'span'>
>;
export type SectionProps<H extends Host, Row = AnyRecord> = With<
  OwnSectionProps<H, Row>,
  H['section']
>;
export type RowProps<H extends Host> = With<OwnRowProps<H>, H['row']>;
export type CellProps<H extends Host, Row = AnyRecord, Col = Name> = With<
  OwnCellProps<H, Row, Col>,
  Omit<H['cell'], Refused>
>;
export type RuleProps<H extends Host, Row = AnyRecord, Col = Name> = RuleOptions<
  Row,
  Content<H>,
  Col
>;

/** The components of one framework. Each takes the type of its records as a type argument. */
export interface Components<H extends Host> {
  Table: <Row extends object = AnyRecord>(props: TableProps<H, Row>) => H['element'];
  Cols: (props: ColsProps<H>) => H['element'];
  Col: <Row = AnyRecord>(props: ColProps<H, Row>) => H['element'];
  Section: <Row extends object = AnyRecord>(props: SectionProps<H, Row>) => H['element'];
  Row: (props: RowProps<H>) => H['element'];
  Cell: <Row = AnyRecord>(props: CellProps<H, Row>) => H['element'];
  Rule: <Row = AnyRecord>(props: RuleProps<H, Row>) => H['element'];
}

/** A name and each of its endings, since a nested `Col` has a relative name. */
type Relative<Names extends string> =
  Names | (Names extends `${string}.${infer Rest}` ? Relative<Rest> : never);

/** The same components, bound to one table's column names and record type. */
export interface TypedComponents<H extends Host, Cols extends string, Row> {
  Table: (props: TableProps<H, Row>) => H['element'];
  Cols: (props: ColsProps<H, NameIn<Cols>>) => H['element'];
  Col: (props: ColProps<H, Row, NameIn<Relative<Cols>>>) => H['element'];
  Section: (props: SectionProps<H, Row>) => H['element'];
  Row: (props: RowProps<H>) => H['element'];
  Cell: (props: CellProps<H, Row, NameIn<Cols>>) => H['element'];
  Rule: (props: RuleProps<H, Row, NameIn<Cols>>) => H['element'];
}
