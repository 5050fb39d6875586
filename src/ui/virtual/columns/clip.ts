import { isEmpty } from '../../../core/base/content.js';
import { perObject } from '../../../core/base/per-object.js';
import type { Grid } from '../../../core/grid/grid.js';
import { chainOf } from '../../../core/grid/lines.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import { countHeaderColumns } from '../../../features/theme/sample.js';

/** With more columns than this, columns are virtualized by default. */
const VIRTUAL_COLS_THRESHOLD = 40;

/** Whether to virtualize columns. Never if a rule sets `colSpan`, which only the span's first cell reveals. */
export const virtualizesCols = (
  { cols, rules }: Grid,
  isRequested = cols.shown.length > VIRTUAL_COLS_THRESHOLD,
): boolean => isRequested && cols.shown.length > 0 && !rules?.some(({ sets }) => sets.colSpan);

/** How many of the first columns are row headers, which may be sticky. */
export const countHeaders: (grid: Grid) => number = perObject((grid) =>
  countHeaderColumns(openSheet(grid)),
);

/** The columns that are always rendered, since the layout of the others depends on them. */
export const alwaysRenderedCols: (grid: Grid) => readonly number[] = perObject((grid) => {
  const cols = grid.cols.shown;
  const depths = cols.map((col) => chainOf(col).filter(({ label }) => !isEmpty(label)).length);
  // The column with the most labels sets the number of head rows. A merge depends on the merges before it.
  const deepest = depths.indexOf(depths.reduce((most, depth) => Math.max(most, depth), 0));
  const pinned = countHeaders(grid) || 1;
  return cols.flatMap((col, at) => (at < pinned || at === deepest || col.merge ? at : []));
});
