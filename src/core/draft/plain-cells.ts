import type { Cell, Col, Row, Writable } from '../grid/model.js';
import { rowFormatOf } from '../grid/slots.js';
import { slotsOf } from './cell-draft.js';

/**
 * Cells that are just text or a number in one slot. They are most cells, and an object for each
 * would burden the garbage collector, so their rows hold them as bare values.
 */
export class PlainCells {
  readonly #rows: Writable<Row>[] = [];

  /** Columns are not known yet, so `mention` serves as the slot index. Returns false if that slot is taken. */
  add(row: Row, mention: number, content: string | number): boolean {
    if (!row.slots) this.#rows.push(row);
    const slots = slotsOf(row);
    if (slots[mention] !== undefined) return false;
    slots[mention] = content;
    return true;
  }

  /** Moves each value to its column's slot. A value that does need a cell object is added to `cells`. */
  moveToColumns(mentioned: readonly Col[], cells: Cell[]): void {
    const plain = mentioned.map((col) => !(col.children || col.header || col.format || col.parse));
    const inPlace = mentioned.every((col, mention) => plain[mention] && col.index === mention);
    for (const row of this.#rows) {
      const plainRow = !row.children && !row.source && !rowFormatOf(row);
      if (inPlace && plainRow) continue;
      const contents = slotsOf(row);
      row.slots = undefined;
      contents.forEach((content, mention) => {
        const col = mentioned[mention]!;
        if (plainRow && plain[mention] && row.slots?.[col.index] === undefined) {
          slotsOf(row)[col.index] = content;
        } else cells.push({ row, col, content });
      });
    }
  }
}
