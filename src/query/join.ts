import { checkSlots } from '../base/limits.js';
import { remember } from '../base/remember.js';
import { countRows, type Grid, isBody } from '../grid/grid.js';
import {
  combineColumns,
  type MatchBy,
  SharedSection,
  snapshotAll,
  toCombinedGrid,
} from './combine.js';

/** Sets grids side by side. Sections match by name, and bodies without one by their order. */
export function join(grids: readonly Grid[], by: MatchBy): Grid {
  const { cols, sources } = combineColumns(grids);
  checkSlots(
    grids.reduce((most, grid) => Math.max(most, countRows(grid)), 0),
    cols.all.length,
  );
  const snapshots = snapshotAll(sources);
  const sections = new Map<string, SharedSection>();
  sources.forEach((source, index) => {
    let unnamed = 0;
    const { live, ruleLabels, sections: parts } = snapshots[index]!;
    for (const part of parts) {
      const { type, name } = part.section;
      const key = !isBody(part.section)
        ? type
        : name === undefined || by === 'position'
          ? `${unnamed++}`
          : `body:${name}`;
      const section = remember(sections, key, () => new SharedSection(part));
      const copier = section.add(part, source, by);
      live.copiers.push(copier);
      ruleLabels(copier);
      checkSlots(section.rows.size, cols.all.length);
    }
  });
  return toCombinedGrid(
    grids,
    snapshots,
    cols,
    Array.from(sections.values(), (section) => section.toSection()),
  );
}
