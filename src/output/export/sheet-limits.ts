import { fail } from '../../core/base/errors.js';
import type { Grid } from '../../core/grid/grid.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';
import { mayHaveDetails, withDetails } from '../../features/details/details.js';
import type { ExportOptions } from './cells.js';

const MAX_ROWS = 1_048_576;
const MAX_COLS = 16_384;
const MAX_TEXT = 32_767;
/** How many rows' details are created at a time while they are counted. */
const BATCH = 1000;

/**
 * Throws before layout if the table is certainly too large, since layout could run out of memory. The
 * count is a lower bound: labels and notes only add to it.
 */
export function checkGridSize(
  grid: Grid,
  titleRows: number,
  { details = true }: ExportOptions,
): void {
  const lists = grid.sections.map(({ rows }) => rows.shown);
  let height = lists.reduce((sum, { length }) => sum + length, titleRows);
  checkSheetSize(height, grid.cols.shown.length);
  // A row has at most one detail, and only calling `detail` tells whether it has one.
  if (!details || 2 * height <= MAX_ROWS) return;
  const sheet = sheetOf(grid);
  for (const rows of lists.filter(mayHaveDetails)) {
    for (let start = 0; start < rows.length; start += BATCH) {
      const batch = rows.slice(start, start + BATCH);
      height += withDetails(batch, sheet).length - batch.length;
    }
  }
  checkSheetSize(height, grid.cols.shown.length);
}

export function checkSheetSize(height: number, width: number): void {
  if (height > MAX_ROWS || width > MAX_COLS) {
    fail(
      'limit',
      `A sheet holds ${MAX_ROWS} rows × ${MAX_COLS} columns, and this table has at least ${height} × ${width}. Export it in parts, or as CSV.`,
    );
  }
}

export function checkTextLength(text: string, x: number, y: number): void {
  if (text.length > MAX_TEXT) {
    fail(
      'limit',
      `The text in row ${y + 1}, column ${x + 1} has ${text.length} characters, and a sheet's cell holds ${MAX_TEXT}. Shorten it.`,
    );
  }
}
