import { isBody, type Line } from '../grid/grid.js';
import { isFilled } from '../grid/lines.js';
import type { Sheet } from '../sheet/sheet.js';

const SAMPLE = 100;

/** Some body rows, to tell what a column holds at a cost that does not grow with the table. */
export const sampleOf = ({ grid }: Sheet): Line[] =>
  grid.sections
    .filter(isBody)
    .flatMap(({ rows }) => rows.shown.slice(0, SAMPLE))
    .slice(0, SAMPLE);

/** How many of the first columns hold row headers. */
export function countHeaderColumns(sheet: Sheet): number {
  const rows = sampleOf(sheet).filter((row) => !row.totalOf);
  const { root, shown: cols } = sheet.grid.cols;
  const count = cols.findIndex((col) => {
    const filled = rows.filter(
      (row) => isFilled(row, col.index) && row.cells?.[col.index]?.col !== root,
    );
    return !filled.length || !filled.every((row) => sheet.isHeader(row, col));
  });
  return Math.max(count, 0);
}
