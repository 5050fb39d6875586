import { mergeAttributes, toAttributes } from '../../core/base/attributes.js';
import type { Name } from '../../core/base/names.js';
import type { CellDraft } from '../../core/draft/cell-draft.js';
import { slotsOf } from '../../core/draft/cell-draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { describeRow } from '../../core/grid/describe.js';
import type { Cell, List, Row, Writable } from '../../core/grid/model.js';
import { cellAt, isFilled } from '../../core/grid/slots.js';

/** Gives attributes to the cell at an address, even an empty one. */
export function addCellAttributes(
  section: SectionDraft,
  row: Row,
  colName: Name,
  props: object,
): void {
  const attrs = toAttributes(props, describeRow(section, row));
  section.cells.push({ row, col: row, mention: section.mention(colName, row), attrs, settle });
}

/** Merges the attributes into the cell that owns the slot. If there is none, they become a new cell. */
function settle(cell: CellDraft, rows: List<Row>): boolean {
  const { row, col } = cell;
  if (!row.size || !col.size) return false;
  const owner: Writable<Cell> | undefined = cellAt(rows.at(row.index)!, col);
  if (owner) owner.attrs = mergeAttributes(owner.attrs, cell.attrs);
  else if (isFilled(row, col) && col.size === 1) {
    // The cell takes over what filled its slot: the row's source, or a bare value.
    const slots = slotsOf(row);
    cell.fromSource = !!row.source;
    cell.value = slots[col.index];
    slots[col.index] = undefined;
  }
  return !owner;
}
