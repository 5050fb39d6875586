import { checkSlots } from '../base/limits.js';
import { remember } from '../base/remember.js';
import { countRows, type Grid, isBody } from '../grid/grid.js';
import { type Part, shareColumns, shareSection, toCombinedGrid } from './combine.js';
import { Operand } from './operand.js';
import type { MatchBy } from './shared-axis.js';
import { takeSnapshot } from './snapshot.js';

/** Sets grids side by side. Sections match by name, and bodies without one by their order. */
export function join(grids: readonly Grid[], by: MatchBy): Grid {
  const operands = grids.map((grid) => new Operand(grid));
  const columns = shareColumns(operands);
  checkSlots(
    grids.reduce((most, grid) => Math.max(most, countRows(grid, 'all')), 0),
    columns.cols.all.length,
  );
  const snapshots = operands.map(takeSnapshot);
  const parts = new Map<string, Part[]>();
  for (const snapshot of snapshots) {
    let unnamed = 0;
    for (const of of snapshot.sections) {
      const { type, name } = of.section;
      const key = !isBody(of.section)
        ? type
        : name === undefined || by === 'position'
          ? `${unnamed++}`
          : `body:${name}`;
      remember(parts, key, () => []).push({ snapshot, of, by });
    }
  }
  const sections = Array.from(parts.values(), (matched) => shareSection(matched, columns));
  return toCombinedGrid(snapshots, columns.cols, sections);
}
