import type { Attributes } from '../base/attributes.js';
import type { Tag } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import type { Cell, Col, Note, Row, Section } from '../grid/model.js';
import type { BodyRanges } from '../grid/range.js';
import { cellAt } from '../grid/slots.js';
import type { BoxStyle } from '../sheet/cascade.js';
import type { PlainSheet } from '../sheet/plain-sheet.js';
import type { Arrangement } from './arrangement.js';

/** All that was decided about a table's markup. Emitters only print it. */
export interface Plan {
  readonly sheet: PlainSheet;
  readonly arrangement: Arrangement;
  /** How many columns of row labels come before the grid's own. */
  readonly stub: number;
  /** The span of each `<colgroup>` that matches a column group, by its first column. */
  readonly colgroups: ReadonlyMap<number, number>;
  /** The ids and refs that are taken. */
  readonly used: Set<unknown>;
  readonly options: LayoutOptions;
  readonly attrs: Attributes | undefined;
  /** The attributes of the scrolling region around the table, if there is one. */
  readonly region?: Attributes;
  /** The caption and the column groups. */
  readonly preamble: readonly Tag[];
  readonly sections: readonly PlanSection[];
  /** For a framework's emitter: the wrapper for a row's elements, if there is one. */
  readonly wrapOf?: (row: PlanRow) => Wrap | undefined;
}

/** Gets the element of a `<tr>`, or that of a cell with its box, and returns what to render instead. */
export type Wrap = (element: unknown, box?: Box) => unknown;

export interface LayoutOptions {
  /** Attributes for what the library adds to a table. */
  readonly marks: Readonly<
    Record<'total' | 'subtotal' | 'heading' | 'empty' | 'subtitle', Attributes>
  >;
  /** Lays out only these body rows, at their positions in the whole table. */
  readonly ranges?: BodyRanges;
  /** Lays out only some columns: `grid` narrows the grid, and `open` makes a sheet that still reads them all. */
  readonly clip?: { grid(whole: Grid): Grid; open(narrowed: Grid): PlainSheet };
  /** Rows to lay out before and after the range of a body, such as spacers. */
  readonly around?: (section: Section) => readonly [before: Row[], after: Row[]];
  /** Whether the table is for a web page, where it may scroll. */
  readonly onScreen?: boolean;
  /** What ids start with if the table has no id. */
  readonly idPrefix?: string;

  // The options of features, which the core does not read.
  /** A longer-lived grid with the same notes in the same places, on which their numbering is cached. */
  readonly numbered?: Grid;
  /** The `sortLinks` option as the user gave it. */
  readonly sortLinks?: unknown;
}

export interface PlanSection {
  readonly section: Section;
  readonly tag: 'thead' | 'tbody' | 'tfoot';
  readonly key: string;
  /** The section's index among all sections, including those without rows. */
  readonly position: number;
  readonly attrs: Attributes | undefined;
  /** Laid out lazily, so they can be iterated only once. */
  readonly rows: Iterable<PlanRow>;
}

export interface PlanRow {
  readonly row: Row;
  /** Its position in its section. */
  readonly y: number;
  readonly attrs: Attributes | undefined;
  /** The cell that owns each column of the stub. */
  readonly labels: readonly Cell[] | undefined;
  readonly boxes: Box[];
  /** What is in each box. */
  readonly contents: unknown[];
}

/**
 * A `<td>` or `<th>` without its content. The plain cells of a column all share one. It has no
 * link to the grid, since a framework keeps the boxes of a row for as long as the row is unchanged.
 */
export interface Box extends Readonly<BoxStyle> {
  readonly key: string;
  /** Its position, the stub included. */
  readonly x: number;

  /** The opening tag, cached by an emitter that prints a shared box many times. */
  printed: string | undefined;
  /** The notes that the cell is marked with. */
  readonly notes?: readonly Note[];
  /** The value to export, if a pass has replaced the slot's own. */
  readonly value?: unknown;
}

/** The cell that a box shows, if there is a cell object. */
export const cellOf = (plan: Plan, { row, labels }: PlanRow, { x }: Box): Cell | undefined =>
  x < plan.stub ? labels![x] : cellAt(row, plan.sheet.grid.cols.shown[x - plan.stub]!);

/** The column of a box's first slot. A label has none, but a full-width cell starts in the stub. */
export const colOf = (
  plan: Plan,
  { labels }: Pick<PlanRow, 'labels'>,
  { x }: Pick<Box, 'x'>,
): Col | undefined =>
  labels?.[x]?.role ? undefined : plan.sheet.grid.cols.shown[Math.max(x - plan.stub, 0)];
