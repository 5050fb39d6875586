import { isEmpty } from '../../../core/base/content.js';
import { perObject } from '../../../core/base/per-object.js';
import type { Grid } from '../../../core/grid/grid.js';
import { chainOf } from '../../../core/grid/lines.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import { countHeaderColumns } from '../../../features/theme/sample.js';

/** With more columns than this, a table renders only those in sight. */
const MANY = 40;

/** A span that a rule makes is known only from its first cell, so such a table renders them all. */
export const windowsCols = ({ cols, rules }: Grid, asked = cols.shown.length > MANY): boolean =>
  asked && cols.shown.length > 0 && !rules?.some(({ sets }) => sets.colSpan);

/** How many of the first columns name their rows, and may stick. */
export const countHeaders: (grid: Grid) => number = perObject((grid) =>
  countHeaderColumns(openSheet(grid)),
);

/** The columns that are always rendered, since the layout of the others depends on them. */
export const fixedIn: (grid: Grid) => readonly number[] = perObject((grid) => {
  const cols = grid.cols.shown;
  const depths = cols.map((col) => chainOf(col).filter(({ label }) => !isEmpty(label)).length);
  // The column with the most labels gives the head its rows, and a merge ends with those before it.
  const deepest = depths.indexOf(depths.reduce((most, depth) => Math.max(most, depth), 0));
  const pinned = countHeaders(grid) || 1;
  return cols.flatMap((col, at) => (at < pinned || at === deepest || col.merge ? at : []));
});
