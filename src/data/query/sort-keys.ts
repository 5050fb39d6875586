import { textOf } from '../../core/base/content.js';
import { locate } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { checkChoice, checkNames } from '../../core/base/options.js';
import type { Direction } from '../../core/grid/grid.js';
import { BY_LABELS, bodyRows } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { Compare } from '../../core/values/compare.js';
import { isMissing, isOpaque } from '../../core/values/value.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { columnNamed } from './axes.js';
import { columnName } from './column-names.js';

/** One key of a sort. The default direction is `asc`. */
export interface SortBy {
  readonly col: Name;
  readonly direction?: Direction;
}

/** One key of a sort, with the way to read it. */
export interface RowKey {
  readonly name: string;
  readonly direction: Direction;
  /** None for a sort by labels. */
  readonly col?: Col;
  readonly compare?: Compare;
  /** The value of a row, or of a group with these rows. */
  read(line: Row, rows: readonly Row[] | undefined): unknown;
}

export function checkSortKey(key: SortBy): void {
  // A key may have extra properties, as an entry of an app's menu does. They are an error only if `col` or
  // `direction` seems misspelt.
  const isMisspelt =
    !key?.direction &&
    Object.values(key ?? {}).some((value) => value === 'desc' && value !== key.col);
  if (key?.col === undefined || isMisspelt)
    checkNames('A key of sortBy', key, ['col', 'direction']);
  if (key.direction !== undefined) checkChoice('A direction', key.direction, ['asc', 'desc']);
}

export function toRowKey(sheet: Sheet, { col: name, direction = 'asc' }: SortBy): RowKey[] {
  if (name === BY_LABELS) {
    return [
      { name, direction, read: (line) => (line.sortKey === undefined ? line.label : line.sortKey) },
    ];
  }
  const [col] = leavesOf(columnNamed(sheet.grid, name));
  if (!col) return [];
  const readRow = sortValueReader(sheet, col);
  const read: RowKey['read'] = (line, rows) => {
    if (!rows) return readRow(line);
    if (hasOwnRow(line, rows, col)) return readRow(rows[0]!);
    if (!sheet.grid.settings.sortGroups) return undefined;
    const total = rows.find((row) => row.totalOf === line && row.role !== 'heading');
    return total ? readRow(total) : col.total && sheet.computeTotal(col.total, line, col);
  };
  return [{ name: columnName(col), direction, col, compare: col.compare, read }];
}

/** Whether a group's first row holds its value: a record, the first of several values, or a cell. */
export function hasOwnRow(group: Row, [first]: readonly Row[], col: Col | undefined): boolean {
  const isValue = first!.pinned && first!.role === group.role;
  if (first!.parent === group && !first!.totalOf && (first!.heads ?? isValue)) return true;
  return !!col && cellAt(first!, col)?.row === group;
}

/** Objects, and a column that only `render` fills, are sorted by the text that they show. */
function sortValueReader(sheet: Sheet, col: Col): (row: Row) => unknown {
  const hasNoValues =
    !!col.render &&
    bodyRows(sheet.grid, 'all').every((row) => !row.source || isMissing(sheet.value(row, col)));
  const showsObjects = !col.compare && (col.render ?? col.format);
  return (row) => {
    const value = sheet.value(row, col);
    try {
      return hasNoValues || (showsObjects && typeof value === 'object' && isOpaque(value))
        ? textOf(sheet.content(row, col))
        : value;
    } catch (error) {
      throw locate(error, sheet.describe(row, col));
    }
  };
}
