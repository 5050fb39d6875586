import { checkSlots } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import { countRows, type Grid, isBody } from '../../core/grid/grid.js';
import { type SectionPart, shareColumns, shareSection, toCombinedGrid } from './combine.js';
import { Operand } from './operand.js';
import { checkKeys } from './row-keys.js';
import type { MatchBy } from './shared-axis.js';
import { takeSnapshots } from './snapshot.js';

/** Sets grids side by side. Sections match by name, and bodies without one by their order. */
export function join(grids: readonly Grid[], by: MatchBy): Grid {
  const operands = grids.map((grid) => new Operand(grid));
  const columns = shareColumns(operands);
  checkSlots(
    grids.reduce((most, grid) => Math.max(most, countRows(grid)), 0),
    columns.cols.shown.length,
  );
  const snapshots = takeSnapshots(operands, columns.cols.all.length);
  const parts = new Map<string, SectionPart[]>();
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
  for (const matched of by === 'name' ? parts.values() : []) {
    if (!isBody(matched[0]!.of.section)) continue;
    checkKeys(
      matched.map(({ snapshot, of }) => ({ table: snapshots.indexOf(snapshot), rows: of.all })),
    );
  }
  const sections = Array.from(parts.values(), (matched) => shareSection(matched, columns));
  return toCombinedGrid(snapshots, columns.cols, sections);
}
