import type { Cell, Line } from '../grid/grid.js';

/**
 * Cells that are just text or a number in one slot. They are most cells, and an object for each
 * would burden the garbage collector, so their rows hold them as bare values.
 */
export class PlainCells {
  private readonly rows: Line[] = [];

  /** Until `settle`, values are indexed by the mention of their column. False if that is taken. */
  add(row: Line, mention: number, content: string | number): boolean {
    if (!row.values) {
      row.values = [];
      this.rows.push(row);
    }
    if (row.values[mention] !== undefined) return false;
    row.values[mention] = content;
    return true;
  }

  /** Moves the values to their columns. One that turns out not to be plain is added to `cells`. */
  settle(mentioned: readonly Line[], cells: Cell[]): void {
    const plain = mentioned.map((col) => !(col.children || col.header || col.format));
    const inPlace = mentioned.every((col, mention) => plain[mention] && col.index === mention);
    for (const row of this.rows) {
      const plainRow = !row.children && !row.read;
      if (inPlace && plainRow) continue;
      const values: unknown[] = [];
      row.values!.forEach((content, mention) => {
        const col = mentioned[mention]!;
        if (plainRow && plain[mention] && values[col.index] === undefined) {
          values[col.index] = content;
        } else cells.push({ row, col, content });
      });
      row.values = values;
    }
  }
}
