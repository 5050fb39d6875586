import type { Cell, Line, Section } from '../grid/grid.js';
import { isFilled } from '../grid/lines.js';
import type { Sheet } from '../sheet/sheet.js';

/** Where a header stands. `x` counts from the first of the grid's own columns. */
export interface Extent {
  readonly x: number;
  readonly y: number;
  readonly rowSpan: number;
  readonly colSpan: number;
}

/** `colgroups` maps the first column of each `<colgroup>` to its span. */
export function scopeOf(
  sheet: Sheet,
  section: Section,
  colgroups: ReadonlyMap<number, number>,
  row: Line,
  cell: Cell | undefined,
  { x, y, rowSpan, colSpan }: Extent,
): string {
  const cols = sheet.grid.cols.shown;
  const rows = section.rows.shown;
  const ofColumns = colSpan > 1 && colgroups.get(x) === colSpan ? 'colgroup' : 'col';
  if (section.type === 'head' && cell?.role !== 'stub') {
    return cell?.role === 'corner' ? 'col' : ofColumns;
  }

  if (cell?.role !== 'stub' && x <= 0 && colSpan > 1 && x + colSpan === cols.length) {
    // A divider heads its section only if no other divider follows.
    const divides = (other: Line): boolean => {
      const first = other.cells?.[cols[0]!.index];
      return first !== cell && !!first?.header && first === other.cells![cols.at(-1)!.index];
    };
    return y === 0 && !rows.some(divides) ? 'rowgroup' : 'col';
  }
  // A row of nothing but headers, perhaps after a blank corner, heads the columns.
  if (x >= 0 && !row.totalOf && cols.length > 1 && sheet.isHeader(row, cols.at(-1)!)) {
    const first = !isFilled(row, cols[0]!.index) && cols.length > 2 ? 1 : 0;
    if (cols.slice(first).every((col) => sheet.isHeader(row, col))) return ofColumns;
  }
  return rowSpan > 1 && rowSpan === rows.length && section.type !== 'head' ? 'rowgroup' : 'row';
}
