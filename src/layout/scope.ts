import { toArray } from '../grid/lists.js';
import type { Cell, Row, Section } from '../grid/model.js';
import { cellAt, isFilled, isHeader } from '../grid/slots.js';
import type { Box, Plan } from './plan.js';

/** The `scope` of a header that starts in the row at `y` of its section. */
export function scopeOf(
  plan: Plan,
  section: Section,
  row: Row,
  y: number,
  cell: Cell | undefined,
  box: Box,
): string {
  const { rowSpan, colSpan } = box;
  const x = box.x - plan.stub;
  const cols = plan.sheet.grid.cols.shown;
  const rows = section.rows.shown;
  const ofColumns = colSpan > 1 && plan.colgroups.get(x) === colSpan ? 'colgroup' : 'col';
  if (section.type === 'head' && cell?.role !== 'stub') {
    return cell?.role === 'corner' ? 'col' : ofColumns;
  }

  if (cell?.role !== 'stub' && x <= 0 && colSpan > 1 && x + colSpan === cols.length) {
    // A full-width title heads its section only if no other title follows.
    const isTitle = (other: Row): boolean => {
      const first = cellAt(other, cols[0]!);
      return first !== cell && !!first?.header && first === cellAt(other, cols.at(-1)!);
    };
    return y === 0 && !toArray(rows).some(isTitle) ? 'rowgroup' : 'col';
  }
  // A row of nothing but headers, perhaps after a blank corner, heads the columns.
  if (x >= 0 && !row.totalOf && cols.length > 1 && isHeader(row, cols.at(-1)!)) {
    const first = !isFilled(row, cols[0]!) && cols.length > 2 ? 1 : 0;
    if (cols.slice(first).every((col) => isHeader(row, col))) return ofColumns;
  }
  return rowSpan > 1 && rowSpan === rows.length && section.type !== 'head' ? 'rowgroup' : 'row';
}
