import { isTextOrNumber } from '../../core/base/content.js';
import { perObject } from '../../core/base/per-object.js';
import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, isBody } from '../../core/grid/grid.js';
import { nameOwner } from '../../core/grid/lines.js';
import { distinctLeaves } from '../../core/grid/lists.js';
import type { Row } from '../../core/grid/model.js';
import { isFullWidth } from '../../core/grid/slots.js';
import type { AnyRecord } from '../../core/options/types.js';
import { identityOf } from '../../core/values/value.js';
import { rowGroupsOf } from './group-ids.js';
import type { Ids } from './paths.js';
import { distinctIds, needsEscaping, pathIdsOf, plainIds, stableName } from './paths.js';

/** Whether a row is one of the table's items, as opposed to a total or a title. */
export const isItem = (row: Row): boolean =>
  !row.totalOf &&
  row.index >= 0 &&
  !row.slots?.some((cell) => typeof cell === 'object' && cell.row === row && isFullWidth(cell));

/** The records of a grid's shown rows that pass a test. */
export const shownRecords = (grid: Grid, test: (row: Row) => boolean = () => true): AnyRecord[] =>
  bodyRows(grid, 'shown').flatMap((row) =>
    isItem(row) && row.ordinal !== undefined && test(row) ? [row.data as AnyRecord] : [],
  );

/** The value of a `rowKey` as the state and the protocol hold it. */
export const keyText = (key: unknown): string =>
  isTextOrNumber(key) ? `${key}` : `${identityOf(key)}`;

/** The `rowKey` of a record, or the name of another row. */
export const ownKeyOf = (row: Row): string => nameOwner(row).name;

const stableKeyOf = (row: Row): string => stableName(nameOwner(row));

const hasJsxKey = (row: Row): boolean => row.key !== undefined;

/** The ids of a grid's items: their keys, or their whole paths if two groups share a key. */
export const rowIdsOf: (grid: Grid) => Ids = /* @__PURE__ */ perObject((grid) => {
  const bodies = grid.sections.filter(isBody);
  const isPlain = (row: Row): boolean => !row.parent!.parent && !hasJsxKey(row);
  if (bodies.length === 1 && distinctLeaves(bodies[0]!.rows.all).every(isPlain)) {
    return plainIds(ownKeyOf);
  }
  const items = bodyRows(grid, 'all').filter(isItem);
  const isUnique = (keyOf: (row: Row) => string): boolean =>
    new Set(items.map(keyOf)).size === items.length;
  const [areKeysUnique, hasJsxKeys] = [isUnique(ownKeyOf), items.some(hasJsxKey)];
  if (areKeysUnique && !hasJsxKeys) return plainIds(ownKeyOf);
  const paths = pathIdsOf(grid);
  if (!items.some(needsEscaping) && !rowGroupsOf(grid).some(needsEscaping)) {
    return plainIds(paths.short);
  }
  return distinctIds(items, {
    short: hasJsxKeys && isUnique(stableKeyOf) ? stableKeyOf : paths.short,
    exact: paths.exact,
    positional: areKeysUnique ? ownKeyOf : paths.positional,
  });
});
