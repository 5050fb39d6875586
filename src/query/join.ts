import { countRows, type Grid, isBody } from '../grid/grid.js';
import { checkSlots } from '../grid/limits.js';
import { remember } from '../grid/remember.js';
import { bakeAll, combineColumns, type MatchBy, SharedSection, toCombinedGrid } from './combine.js';

/** Sets grids side by side. Sections match by name, and bodies without one by their order. */
export function join(grids: readonly Grid[], by: MatchBy): Grid {
  const { cols, sources } = combineColumns(grids);
  checkSlots(
    grids.reduce((most, grid) => Math.max(most, countRows(grid)), 0),
    cols.all.length,
  );
  const baked = bakeAll(sources);
  const sections = new Map<string, SharedSection>();
  sources.forEach((source, index) => {
    let unnamed = 0;
    const { link, sections: parts } = baked[index]!;
    for (const part of parts) {
      const { type, name } = part.section;
      const key = !isBody(part.section)
        ? type
        : name === undefined || by === 'position'
          ? `${unnamed++}`
          : `body:${name}`;
      const section = remember(sections, key, () => new SharedSection(part));
      link.copiers.push(section.add(part, source, by));
      checkSlots(section.rows.size, cols.all.length);
    }
  });
  return toCombinedGrid(
    grids,
    baked,
    cols,
    Array.from(sections.values(), (section) => section.toSection()),
  );
}
