import type { Attributes } from '../grid/attributes.js';
import type { Tag } from '../grid/content.js';
import type { Cell, Line, Section } from '../grid/grid.js';
import type { Look } from '../sheet/cascade.js';
import type { Sheet } from '../sheet/sheet.js';

/** All that layout decided. Emitters only print it. */
export interface Plan extends Frame {
  readonly attrs: Attributes | undefined;
  /** The attributes of the scrolling region around the table, if there is one. */
  readonly region: Attributes | undefined;
  /** The caption and the column groups. */
  readonly preamble: readonly Tag[];
  readonly sections: readonly PlanSection[];
}

export interface PlanSection {
  readonly section: Section;
  readonly tag: 'thead' | 'tbody' | 'tfoot';
  readonly key: string;
  /** Its place among all sections, those without rows too. */
  readonly position: number;
  readonly attrs: Attributes | undefined;
  /** Laid out as they are read, so it can be read only once. */
  readonly rows: Iterable<PlanRow>;
}

export interface PlanRow {
  readonly line: Line;
  /** Its position in its section. */
  readonly y: number;
  readonly attrs: Attributes | undefined;
  readonly boxes: Box[];
  /** What is in each box. */
  readonly contents: unknown[];
}

/** A `<td>` or `<th>` without its content. The plain cells of a column all share one. */
export interface Box {
  readonly tag: 'td' | 'th';
  readonly key: string;
  /** With the spans and the scope. */
  readonly attrs: Attributes | undefined;
  /** Its position, the stub included. */
  readonly x: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  /** The column of its first slot. None in the stub. */
  readonly col: Line | undefined;
  /** None on a shared box, even where a plain cell owns the slot. */
  readonly cell: Cell | undefined;
  /** What rules did to it. None on a shared box. */
  readonly look: Look | undefined;
  /** Its opening tag after a `</td>`, kept by the HTML emitter to print a shared box once. */
  printed: string | undefined;
}

/** What the sections of one table share while they are laid out. */
export interface Frame {
  readonly sheet: Sheet;
  /** How many columns of row labels come before the grid's own. */
  readonly stub: number;
  readonly colgroups: ReadonlyMap<number, number>;
  /** The ids and refs that are taken. */
  readonly used: Set<unknown>;
  /** Leaves out what depends on the finished table: stripes, scope, and perhaps `merge`. */
  readonly bare?: { readonly merge: boolean };
}
