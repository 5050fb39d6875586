import { isBody } from '../../core/grid/grid.js';
import type { Row } from '../../core/grid/model.js';
import { cellAt, isFilled, isFullWidth, isHeader } from '../../core/grid/slots.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';

const SAMPLE_SIZE = 100;

/** Some body rows, to tell what a column holds at a cost that does not grow with the table. */
export const sampleRows = ({ grid }: PlainSheet): Row[] =>
  grid.sections
    .filter(isBody)
    .flatMap(({ rows }) => rows.shown.slice(0, SAMPLE_SIZE))
    .slice(0, SAMPLE_SIZE);

/** How many of the first columns hold row headers. */
export function countHeaderColumns(sheet: PlainSheet): number {
  const rows = sampleRows(sheet).filter((row) => !row.totalOf);
  const cols = sheet.grid.cols.shown;
  const count = cols.findIndex((col) => {
    const filled = rows.filter((row) => isFilled(row, col) && !isFullWidth(cellAt(row, col)));
    return !filled.length || !filled.every((row) => isHeader(row, col));
  });
  return Math.max(count, 0);
}
