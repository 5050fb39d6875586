import type { Cell, Line } from '../grid/grid.js';

/** Browsers clamp longer spans, which would shift cells, so a longer cell is cut into pieces. */
export const MAX_COL_SPAN = 1000;
const MAX_ROW_SPAN = 65_534;

/**
 * Turns the owners of slots into rectangles, top to bottom and left to right. A rectangle only
 * ever takes free slots, so whatever the owners are, each slot is covered exactly once.
 */
export class Spans {
  /** For each column, the first row that no rectangle covers yet. */
  readonly freeFrom: Int32Array;
  private readonly rows: readonly Line[];
  private readonly cols: readonly (Line | undefined)[];
  private readonly stubs: readonly (readonly Cell[])[];
  private readonly end: number;

  /** `cols` has no line for the columns of the stub. Rectangles stop before the row `end`. */
  constructor(
    rows: readonly Line[],
    cols: readonly (Line | undefined)[],
    stubs: readonly (readonly Cell[])[],
    end: number,
  ) {
    this.freeFrom = new Int32Array(cols.length);
    this.rows = rows;
    this.cols = cols;
    this.stubs = stubs;
    this.end = end;
  }

  owner(x: number, y: number): Cell | undefined {
    const col = this.cols[x];
    return col ? this.rows[y]!.cells?.[col.index] : this.stubs[y]![x];
  }

  owns(cell: Cell | undefined, x: number, y: number, width: number): boolean {
    for (let at = x; at < x + width; at++) if (this.owner(at, y) !== cell) return false;
    return true;
  }

  /** How far `cell` goes on to the right, or `wanted` if that is more and the slots are free. */
  width(x: number, y: number, cell: Cell | undefined, wanted = 1): number {
    const most = Math.min(this.cols.length - x, MAX_COL_SPAN);
    let width = 1;
    while (
      width < most &&
      this.freeFrom[x + width]! <= y &&
      (width < wanted || (cell && this.owner(x + width, y) === cell))
    ) {
      width++;
    }
    return width;
  }

  /** How many rows from `y` on pass `joins`. */
  height(y: number, joins: (y: number) => boolean): number {
    const most = Math.min(this.end - y, MAX_ROW_SPAN);
    let height = 1;
    while (height < most && joins(y + height)) height++;
    return height;
  }

  take(x: number, y: number, width: number, height: number): void {
    this.freeFrom.fill(y + height, x, x + width);
  }
}
