import type { Cell, Row, Section } from '../grid/model.js';
import type { PlainSheet } from '../sheet/plain-sheet.js';

export type LabelOf = (line: Row) => unknown;

export const ownLabel: LabelOf = (line) => line.label;

/** The placement of a table's labels and rows. Features may change it, but only layout decides spans. */
export interface Arrangement {
  readonly labelOf: LabelOf;
  /** The group that a row stands for, if any. */
  readonly headedBy: (row: Row) => Row | undefined;
  /** Makes the stub one column, and gives the cell of each row in it. */
  readonly stubCell?: (row: Row, section: Section, labelOf: LabelOf) => Cell;
  /** The group of a row that has a `<tbody>` to itself, so that `scope` alone can head its rows. */
  readonly bodyOf?: (row: Row) => Row | undefined;
  /** Adds to the rows of a window those that are attached to them. */
  readonly attach?: (rows: Row[], sheet: PlainSheet) => Row[];
  /** Whether the table may have irregular headers, which `scope` alone cannot associate with their cells. */
  readonly isIrregular?: boolean;
}

/** The index in `rows` at which each `<tbody>` ends. */
export function bodyEnds(rows: readonly Row[], bodyOf: Arrangement['bodyOf']): number[] {
  const ends: number[] = [];
  let last: Row | undefined;
  for (let y = 0; bodyOf && y < rows.length; y++) {
    if (rows[y]!.parent === rows[y - 1]?.parent) continue;
    const group = bodyOf(rows[y]!);
    if (y && group !== last) ends.push(y);
    last = group;
  }
  return [...ends, rows.length];
}
