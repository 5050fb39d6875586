import { MAX_COL_SPAN, MAX_ROW_SPAN } from '../base/limits.js';
import type { Cell, Col, Row } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';

/**
 * Turns the owners of slots into rectangles, top to bottom and left to right. A rectangle only
 * ever takes free slots, so whatever the owners are, each slot is covered exactly once.
 */
export class Spans {
  /** For each column, the first row that no rectangle covers yet. */
  readonly freeFrom: Int32Array;
  /** The row before which rectangles stop. */
  end: number;
  readonly #rows: readonly Row[];
  readonly #cols: readonly (Col | undefined)[];
  readonly #stubs: readonly (readonly Cell[])[];

  /** `cols` has undefined for each column of the stub. */
  constructor(
    rows: readonly Row[],
    cols: readonly (Col | undefined)[],
    stubs: readonly (readonly Cell[])[],
  ) {
    this.freeFrom = new Int32Array(cols.length);
    this.end = rows.length;
    this.#rows = rows;
    this.#cols = cols;
    this.#stubs = stubs;
  }

  owner(x: number, y: number): Cell | undefined {
    const col = this.#cols[x];
    return col ? cellAt(this.#rows[y]!, col) : this.#stubs[y]![x];
  }

  owns(cell: Cell | undefined, x: number, y: number, width: number): boolean {
    for (let at = x; at < x + width; at++) if (this.owner(at, y) !== cell) return false;
    return true;
  }

  /** How many columns `cell` extends to the right, or `wanted` if that is more and the slots are free. */
  width(x: number, y: number, cell: Cell | undefined, wanted = 1): number {
    const most = Math.min(this.#cols.length - x, MAX_COL_SPAN);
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
    while (height < most && this.#rows[y + height]!.role !== 'spacer' && joins(y + height))
      height++;
    return height;
  }

  take(x: number, y: number, width: number, height: number): void {
    this.freeFrom.fill(y + height, x, x + width);
  }
}
