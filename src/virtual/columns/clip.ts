import { isEmpty } from '../../base/content.js';
import { perObject } from '../../base/per-object.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { countHeaderColumns } from '../../features/theme/sample.js';
import type { Grid } from '../../grid/grid.js';
import { chainOf } from '../../grid/lines.js';
import type { Col } from '../../grid/model.js';
import type { LayoutOptions } from '../../layout/plan.js';

/** With more columns than this, a table renders only those in sight. */
const MANY = 40;

/** A span that a rule makes is known only from its first cell, so such a table renders them all. */
export const windowsCols = ({ cols, rules }: Grid, asked = cols.shown.length > MANY): boolean =>
  asked && cols.shown.length > 0 && !rules.some(({ sets }) => sets.colSpan);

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

/** Has layout see only the columns `shown`, while formulas and rules see them all. */
export function clipTo(shown: readonly Col[], { cols }: Grid): LayoutOptions['clip'] {
  return {
    grid: (whole) => ({ ...whole, cols: { ...whole.cols, shown } }),
    open: (narrowed) => showing(narrowed, openSheet({ ...narrowed, cols })),
  };
}

/** A sheet that gives `grid` as its own, and leaves all work to `whole`. */
function showing(grid: Grid, whole: Sheet): Sheet {
  const sheet: Record<string, unknown> = { ...whole, grid };
  const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(whole));
  for (const [name, { value, get }] of Object.entries(members)) {
    Object.defineProperty(
      sheet,
      name,
      get ? { get: get.bind(whole) } : { value: value.bind(whole) },
    );
  }
  return sheet as unknown as Sheet;
}
