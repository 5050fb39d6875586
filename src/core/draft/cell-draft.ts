import type { Cell, List, Row, Writable } from '../grid/model.js';
import type { WrittenCell } from '../options/kinds.js';

/** A cell whose column may still be a name, since columns can be declared after it. */
export interface CellDraft extends Writable<Cell> {
  /** The index of the column's name in the section's `mentions`. */
  mention?: number;
  /** As they were given. Placing the cell reads its spans and `openEnd` from them. */
  options?: WrittenCell;
  /** Called once all other cells are placed. Returns whether this cell still needs its slots. */
  settle?: (cell: CellDraft, rows: List<Row>) => boolean;
}

/** The slots of a row, for filling. */
export const slotsOf = (row: Writable<Row>): (Cell | string | number | undefined)[] => {
  row.slots ??= [];
  return row.slots as Cell[];
};
