import type { Attributes } from './attributes.js';
import { fail, quote } from './errors.js';
import type { Name } from './names.js';

/** An immutable table that knows no framework and holds no resolved span. */
export interface Grid {
  readonly isGrid: true;
  /** @internal */
  readonly cols: Axis;
  /** @internal In the order shown: at most one head, the bodies, at most one foot. */
  readonly sections: readonly Section[];
  /** @internal */
  readonly rules: readonly Rule[];
  /** @internal */
  readonly settings: Settings;
  /** @internal The first key of the last sort, for the header to announce. */
  readonly sorted?: { col: Line; direction: Direction };
  /** @internal Totals that all pages of one grid share, so that a page costs only that page. */
  readonly totals?: Map<unknown, unknown>;
  /** @internal Hears of each value that is read from a record, and whether a formula asked. */
  readonly onRead?: (row: Line, col: Line, value: unknown, computing: boolean) => void;
  /** @internal What `rasterize` kept of the computed slots of each row, by the column's `index`. */
  readonly frozen?: ReadonlyMap<Line, readonly Frozen[]>;
}

export interface Frozen {
  readonly value: unknown;
  readonly revalued: boolean;
  /** The rules that set values and selected the cell. */
  readonly rules: readonly Rule[];
}

/** A Grid, or something that makes one: a builder or a query. */
export type GridSource = Grid | { grid(): Grid };

export type Direction = 'asc' | 'desc';
export type SectionType = 'head' | 'body' | 'foot';

/** `Intl` options for numbers or dates, or a function from a value to what is shown. */
export type Format<Value = never> =
  Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: Value) => unknown);

export interface Settings {
  attrs?: Attributes;
  caption?: unknown;
  captionProps?: Attributes;
  corner?: unknown;
  empty?: unknown;
  locale?: string;
  timeZone?: string;
  linkHeaders?: boolean;
  scroll?: boolean | string;
  /** Its rows come from records, so a name that is missing today need not be misspelt. */
  fromRecords?: boolean;
}

/** A row, a column, or a group of either. Queries reorder lines but never change one. */
export interface Line {
  name: string;
  /** What keys its DOM among its siblings, where that is not its name. */
  key?: string;
  readonly parent: Line | undefined;
  children: Map<string, Line> | undefined;
  /** The place of its first leaf in declared order. */
  index: number;
  /** How many leaves it has. */
  size: number;

  /** On a row: the cell that owns each slot, by the column's `index`. */
  cells: (Cell | undefined)[] | undefined;
  /** On a row: the values of hand-placed cells that need no object, by the column's `index`. */
  values: unknown[] | undefined;
  /** On a row: gives the value of a slot that no cell owns, such as a field of its record. */
  read: ((row: Line, col: Line) => unknown) | undefined;
  /** The record of a row, or the user's own data. */
  data: unknown;

  /** The place of a row in its data, or of a column in each list of values. */
  ordinal?: number;
  label?: unknown;
  labelAttrs?: Attributes;
  attrs?: Attributes;
  /** More attributes from a record: on a row for its `<tr>`, on a column for its cells. */
  recordAttrs?: RecordAttributes;
  hidden?: boolean;
  /** The group that this line totals, which is the root for a grand total. */
  totalOf?: Line;
  /** On a root: the lines that came from a tree, by id. `null` marks an id used twice. */
  ids?: Map<string, Line | null>;
  /** On a column made by transposing: the section that it was a row of. */
  origin?: Section;

  /** For the `<col>` element, whereas `attrs` of a column are for its cells. */
  tagAttrs?: Attributes;
  header?: boolean;
  kind?: string;
  merge?: boolean;
  sortable?: boolean;
  format?: Format;
  field?: (record: never, index: number) => unknown;
  fieldName?: string;
  render?: (value: unknown, record: unknown, index: number) => unknown;
}

export type RecordAttributes = (record: never, index: number) => Attributes | undefined;

export interface Axis {
  readonly root: Line;
  /** The leaves that formulas and totals see, in order. */
  readonly all: readonly Line[];
  /** The leaves that are laid out, in order. */
  readonly shown: readonly Line[];
}

export interface Section {
  readonly type: SectionType;
  readonly name?: string;
  readonly rows: Axis;
  readonly attrs?: Attributes;
  /** Attributes for a column's cells in this section alone. */
  readonly colAttrs?: ReadonlyMap<Line, Attributes | undefined>;
  readonly colRecordAttrs?: ReadonlyMap<Line, RecordAttributes>;
  readonly stripes?: readonly (readonly (string | null)[])[];
}

export interface Cell {
  /** The lines that it is addressed to. Spans and open ends may take it past them. */
  row: Line;
  col: Line;
  content?: unknown;
  value?: unknown;
  header?: boolean;
  attrs?: Attributes;
  kind?: string;
  /** Whether it owns more than one slot. */
  spans?: boolean;
  /** It only dresses its slot: the value is still read from the row. */
  reads?: boolean;
  /** `null` turns the column's format off. */
  format?: Format | null;
  /** Makes it a total, which is worked out from the rows and columns that are left. */
  total?: Total;
  /** Marks a cell that layout made from a label. */
  role?: 'band' | 'stub' | 'corner';
}

/** One of three ways to work a value out. */
export interface Total {
  /** An aggregate of the column's cells. */
  readonly aggregate?: unknown;
  /** A pivot's, from the records of these rows and columns. */
  readonly fromRecords?: (rows: readonly Line[], cols: readonly Line[]) => unknown;
  /** That of a cell that moved here from another table. */
  readonly fromSource?: (current: Grid) => unknown;
}

/** A rule, checked and split into what it selects and what it does. */
export interface Rule {
  readonly target: 'cell' | 'row' | 'col' | 'section' | 'table';
  readonly row?: Name;
  readonly col?: Name;
  /** A section's type or name, or the root of its rows. */
  readonly section?: string | Line;
  readonly kind?: string;
  readonly at?: (col: Position, row: Position) => boolean;
  readonly when?: (view: never) => unknown;
  readonly define?: Readonly<Record<string, unknown>>;
  readonly sets: Readonly<Record<string, unknown>>;
  readonly attrs?: Attributes;
  /** Rasterized: it matches the cells that it matched then, and no longer sets their value. */
  readonly frozen?: boolean;
}

/** A place among the shown rows or columns. `index` is -1 for one that is not shown. */
export interface Position {
  readonly index: number;
  readonly last: boolean;
}

export function toGrid(source: GridSource): Grid {
  const grid =
    typeof (source as { grid?: unknown })?.grid === 'function'
      ? (source as { grid(): Grid }).grid()
      : (source as Grid);
  if (grid?.isGrid !== true || !(grid.cols?.root.children instanceof Map)) {
    fail(
      'invalid-value',
      `Expected a Grid, a builder or a query, but got ${quote(source)}. Use fromRecords for data and collect for JSX.`,
    );
  }
  return grid;
}

export const SECTION_TYPES: readonly SectionType[] = ['head', 'body', 'foot'];

/** The head, then the bodies as they came, then the foot. */
export const inOrder = <T extends { type: SectionType }>(sections: readonly T[]): T[] =>
  SECTION_TYPES.flatMap((type) => sections.filter((section) => section.type === type));

export const isBody = (section: { type: SectionType }): boolean => section.type === 'body';

export function headRows(grid: Grid): readonly Line[] {
  const [first] = grid.sections;
  return first?.type === 'head' ? first.rows.shown : [];
}

/** The rows of all bodies. */
export function bodyRows(grid: Grid, which: 'shown' | 'all'): readonly Line[] {
  const lists = grid.sections.filter(isBody).map(({ rows }) => rows[which]);
  // One body is the rule, and its list needs no copy.
  return lists.length === 1 ? lists[0]! : lists.flat();
}

/** How many body rows there are. */
export function countRows(grid: Grid, which: 'shown' | 'all' = 'shown'): number {
  return grid.sections.reduce((sum, part) => sum + (isBody(part) ? part.rows[which].length : 0), 0);
}
