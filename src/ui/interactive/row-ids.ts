import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, isBody } from '../../core/grid/grid.js';
import { distinctLeaves } from '../../core/grid/lists.js';
import type { Row } from '../../core/grid/model.js';
import { isFullWidth } from '../../core/grid/slots.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Names } from './names.js';
import {
  distinctNames,
  isTricky,
  namedLine,
  pathNamings,
  plainNames,
  rowGroupsOf,
  steadyName,
} from './names.js';

/** Whether a row is one of the table's items, as opposed to a total or a title. */
export const isItem = (row: Row): boolean =>
  !row.totalOf &&
  row.index >= 0 &&
  !row.slots?.some((cell) => typeof cell === 'object' && cell.row === row && isFullWidth(cell));

/** The records of a grid's shown rows that pass a test. */
export const recordsOf = (grid: Grid, test: (row: Row) => boolean = () => true): AnyRecord[] =>
  bodyRows(grid, 'shown').flatMap((row) =>
    isItem(row) && row.ordinal !== undefined && test(row) ? [row.data as AnyRecord] : [],
  );

/** The `rowKey` of a record, or the name of another row. */
export const ownKeyOf = (row: Row): string => namedLine(row).name;

const steadyKeyOf = (row: Row): string => steadyName(namedLine(row));

const isKeyed = (row: Row): boolean => row.key !== undefined;

/** Names items in the state: by their keys, or by their whole paths if two groups share a key. */
export function createRowIds(base: Grid): Names {
  const bodies = base.sections.filter(isBody);
  const isPlain = (row: Row): boolean => !row.parent!.parent && !isKeyed(row);
  if (bodies.length === 1 && distinctLeaves(bodies[0]!.rows.all).every(isPlain)) {
    return plainNames(ownKeyOf);
  }
  const items = bodyRows(base, 'all').filter(isItem);
  const tells = (keyOf: (row: Row) => string): boolean =>
    new Set(items.map(keyOf)).size === items.length;
  const [ownTells, keyed] = [tells(ownKeyOf), items.some(isKeyed)];
  if (ownTells && !keyed) return plainNames(ownKeyOf);
  const paths = pathNamings(base);
  if (!items.some(isTricky) && !rowGroupsOf(base).some(isTricky)) return plainNames(paths.short);
  return distinctNames(items, {
    short: keyed && tells(steadyKeyOf) ? steadyKeyOf : paths.short,
    exact: paths.exact,
    positional: ownTells ? ownKeyOf : paths.positional,
  });
}
