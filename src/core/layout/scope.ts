import { isBody } from '../grid/grid.js';
import { distinctLeaves } from '../grid/lists.js';
import type { Cell, Col, Row, Section } from '../grid/model.js';
import { cellAt, isFilled, isFullWidth, isHeader } from '../grid/slots.js';
import type { Box, Plan } from './plan.js';

/** Whether a row's first shown cell is a header that is as wide as the table. */
function isFullTitle(row: Row, cols: readonly Col[]): boolean {
  const first = cellAt(row, cols[0]!);
  return (
    !!first?.header &&
    first === cellAt(row, cols.at(-1)!) &&
    (cols.length > 1 || isFullWidth(first))
  );
}

/** Whether a body opens with a hand-placed header that has its row to itself. */
function isOpeningTitle(row: Row, cols: readonly Col[], section: Section): boolean {
  const first = cellAt(row, cols[0]!);
  const isAlone = (col: Col): boolean => !isFilled(row, col) || cellAt(row, col) === first;
  return (
    row.index === 0 &&
    !row.totalOf &&
    isBody(section) &&
    !!first?.header &&
    first.row === row &&
    cols.length > 1 &&
    cols.every(isAlone) &&
    section.rows.all.length > 1
  );
}

/** Whether a header is a title, which heads the rows below it up to the next one. */
export function isTitle(
  { sheet }: Plan,
  section: Section,
  row: Row,
  cell: Cell | undefined,
): boolean {
  const cols = sheet.grid.cols.shown;
  if (section.type === 'head' || !cols.length || !cell || cell !== cellAt(row, cols[0]!))
    return false;
  return !cell.scope && (isFullTitle(row, cols) || isOpeningTitle(row, cols, section));
}

/** The `scope` of a header. `isFirst`: its row starts the `<tbody>`. `height`: the rows in that `<tbody>`. */
export function scopeOf(
  plan: Plan,
  section: Section,
  row: Row,
  cell: Cell | undefined,
  box: Box,
  isFirst: boolean,
  height: number,
): string {
  const { rowSpan, colSpan } = box;
  const x = box.x - plan.stub;
  const cols = plan.sheet.grid.cols.shown;
  const rows = section.rows.shown;
  const columnScope = colSpan > 1 && plan.colgroups.get(x) === colSpan ? 'colgroup' : 'col';
  if (section.type === 'head' && cell?.role !== 'stub') {
    return cell?.role === 'corner' ? 'col' : columnScope;
  }
  if (cell?.scope) return cell.scope === 'title' ? 'row' : cell.scope;

  if (isTitle(plan, section, row, cell)) {
    // A title heads its whole section only if no other title follows.
    const follows = (other: Row): boolean =>
      cellAt(other, cols[0]!) !== cell && isFullTitle(other, cols);
    return isFirst && !distinctLeaves(rows).some(follows) ? 'rowgroup' : 'col';
  }
  // A row of nothing but headers, perhaps after a blank corner, heads the columns.
  if (x >= 0 && !row.totalOf && cols.length > 1 && isHeader(row, cols.at(-1)!)) {
    const first = !isFilled(row, cols[0]!) && cols.length > 2 ? 1 : 0;
    if (cols.slice(first).every((col) => isHeader(row, col))) return columnScope;
  }
  return rowSpan > 1 && rowSpan === height && section.type !== 'head' ? 'rowgroup' : 'row';
}
