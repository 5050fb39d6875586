import type { Grid } from '../grid/grid.js';
import { bodyRows, isBody } from '../grid/grid.js';
import { rootOf } from '../grid/lines.js';
import { distinctLeaves } from '../grid/lists.js';
import type { Row } from '../grid/model.js';
import { isFullWidth } from '../grid/slots.js';
import { rowGroupName } from './fold.js';

/** Whether a row is one of the table's items, as opposed to a total or a title. */
export const isItem = (row: Row): boolean =>
  !row.totalOf &&
  row.index >= 0 &&
  !row.slots?.some((cell) => typeof cell === 'object' && cell.row === row && isFullWidth(cell));

/** The `rowKey` of a record, or the name of another row. */
export const ownKeyOf = (row: Row): string => (row.heads ?? row).name;

/** Names rows in the state: by their keys, or by their whole paths if two groups share a key. */
export function createRowIds(base: Grid): (row: Row) => string {
  const bodies = base.sections.filter(isBody);
  const isFlat =
    bodies.length === 1 && distinctLeaves(bodies[0]!.rows.all).every((row) => !row.parent!.parent);
  const keys = isFlat ? [] : bodyRows(base, 'all').filter(isItem).map(ownKeyOf);
  if (new Set(keys).size === keys.length) return ownKeyOf;
  return (row) => rowGroupName(base, bodies.find(({ rows }) => rows.root === rootOf(row))!, row);
}
