import type { Grid } from '../../../core/grid/grid.js';
import type { Line, Row, Section } from '../../../core/grid/model.js';
import { mapBodies } from '../../../data/query/axes.js';
import { filterAxis, withFailed } from '../../../data/query/filter.js';
import { pathNamings } from '../../interactive/names.js';

/** Gives the test for the rows of one section. */
export type RowTest = (section: Section) => (row: Row) => boolean;

export interface Matches {
  readonly grid: Grid;
  /** Whether a parent record has a match among its descendants. */
  readonly holdsMatch: (group: Line) => boolean;
}

export const NO_MATCH: Matches['holdsMatch'] = () => false;

/** Keeps the rows that pass all tests. In a tree, each keeps its ancestors and its descendants too. */
export function keepMatches(source: Grid, ...tests: readonly RowTest[]): Matches {
  const matching = new Set<Line>();
  const above = new Set<Line>();
  const failed = new Set<Line>();
  const kept = mapBodies(source, (section) => {
    const [first, ...others] = tests.map((test) => test(section));
    const passes = others.length
      ? (row: Row) => first!(row) && others.every((test) => test(row))
      : first!;
    if (!source.settings.isTree) return filterAxis(section.rows, passes, failed);
    // A parent comes before its descendants, so its verdict is in when theirs is due.
    const isKept = (row: Row): boolean => {
      const matches = passes(row);
      let keeps = matches;
      for (let at = (row.heads ?? row).parent; at?.role === 'parent'; at = at.parent) {
        if (matches) above.add(at);
        keeps ||= matching.has(at);
      }
      if (matches && row.heads) matching.add(row.heads);
      return keeps;
    };
    return filterAxis(section.rows, isKept, failed);
  });
  const grid = withFailed(kept, failed);
  if (!above.size) return { grid, holdsMatch: NO_MATCH };
  // By name, since the rows of new data are not filtered while one of them is edited.
  const { exact } = pathNamings(source);
  const names = new Set(Array.from(above, exact));
  return { grid, holdsMatch: (group) => names.has(exact(group)) };
}
