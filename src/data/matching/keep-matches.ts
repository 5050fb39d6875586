import type { Grid } from '../../core/grid/grid.js';
import { keyOf, nameOwner } from '../../core/grid/lines.js';
import type { Line, Row, Section } from '../../core/grid/model.js';
import { mapBodies } from '../query/axes.js';
import { filterAxis, withFailed } from '../query/filter.js';

/** Gives the test for the rows of one section. */
export type RowTest = (section: Section) => (row: Row) => boolean;

/** Keeps the rows that pass all tests. In a tree, a match also keeps its ancestors and descendants. */
export function keepMatches(source: Grid, ...tests: readonly RowTest[]): Grid {
  const matching = new Set<Line>();
  const ancestors = new Set<Line>();
  const failed = new Set<Line>();
  const kept = mapBodies(source, (section) => {
    const [first, ...others] = tests.map((test) => test(section));
    const passes = others.length
      ? (row: Row) => first!(row) && others.every((test) => test(row))
      : first!;
    if (!source.settings.isTree) return filterAxis(section.rows, passes, failed);
    // A parent precedes its descendants, so `matching` is up to date when they are tested.
    const isKept = (row: Row): boolean => {
      const matches = passes(row);
      let keeps = matches;
      for (let at = nameOwner(row).parent; at?.role === 'parent'; at = at.parent) {
        if (matches) ancestors.add(at);
        keeps ||= matching.has(at);
      }
      if (matches && row.heads) matching.add(row.heads);
      return keeps;
    };
    return filterAxis(section.rows, isKept, failed);
  });
  const grid = withFailed(kept, failed);
  if (!ancestors.size) return { ...grid, hasMatchWithin: undefined };
  // Looked up by key, because this function outlives new data while a row is being edited.
  const keys = new Set(Array.from(ancestors, keyOf));
  return { ...grid, hasMatchWithin: (group) => keys.has(keyOf(group)) };
}
