import { textOf } from '../base/content.js';
import { fail, locate, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import type { Direction, Grid } from '../grid/grid.js';
import { bodyRows } from '../grid/grid.js';
import { leavesOf } from '../grid/lines.js';
import { toArray } from '../grid/lists.js';
import type { Col, Row } from '../grid/model.js';
import { cellAt, isFullWidth } from '../grid/slots.js';
import type { AnyRecord, LineView } from '../rules/views.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import { totalsAlong } from '../sheet/totals.js';
import { keyComparer, type SortKey, toSortKey } from '../values/compare.js';
import { isMissing, isOpaque } from '../values/value.js';
import { columnNamed, mapBodies } from './axes.js';

/** One key of a sort. The default direction is `asc`. */
export interface SortBy {
  readonly col: Name;
  readonly direction?: Direction;
}

export type RowComparator<Item = AnyRecord> = (a: LineView<Item>, b: LineView<Item>) => number;

/** A row, or a group of rows, that moves as one. */
interface Unit {
  readonly line: Row;
  rows: Row[];
  keys?: SortKey[];
}

export function sortRows(grid: Grid, by: readonly SortBy[] | RowComparator): Grid {
  const sheet = openSheet(grid);
  const keys = (typeof by === 'function' ? [] : by).flatMap(({ col, direction = 'asc' }) => {
    if (direction !== 'asc' && direction !== 'desc') {
      fail('invalid-option', `A direction is "asc" or "desc", not ${quote(direction)}.`);
    }
    return leavesOf(columnNamed(grid, col))
      .slice(0, 1)
      .map((leaf) => ({
        col: leaf,
        direction,
        read: sortValueReader(sheet, leaf),
        compare: keyComparer(grid.settings.locale, direction === 'asc' ? 1 : -1, leaf.compare),
      }));
  });
  const first = keys[0]?.col ?? grid.cols.all[0];
  if (!first) return grid;

  const compare = (a: Unit, b: Unit): number => {
    if (typeof by === 'function') return compareViews(sheet, by, a.line, b.line);
    for (let index = 0; index < keys.length; index++) {
      const order = keys[index]!.compare(a.keys![index]!, b.keys![index]!);
      if (order) return order;
    }
    return 0;
  };

  /** Totals and titles stay, and no row passes them. */
  const isBarrier = ({ line }: Unit, amongData: boolean): boolean => {
    if (line.children) return false;
    const cell = cellAt(line, first);
    if (
      line.totalOf ||
      (amongData && line.ordinal === undefined) ||
      (cell?.spans && isFullWidth(cell))
    ) {
      return true;
    }
    const found = sheet.peek(line, first);
    return sheet.isView(found) && found.total && totalsAlong(found, true, false);
  };

  /** A group has a value to be sorted by only where a cell is addressed to it. */
  const moves = ({ line, rows }: Unit): boolean =>
    (line.children ? rows[0]!.heads === line : !line.heads) ||
    (!!line.children && keys.length > 0 && cellAt(rows[0]!, first)?.row === line);

  const sortWithin = (group: Row, rows: readonly Row[]): Row[] => {
    const units = toUnits(group, rows);
    const amongData = units.some(({ line }) => line.ordinal !== undefined);
    const runs: number[][] = [[]];
    units.forEach((unit, place) => {
      if (unit.line.children) unit.rows = sortWithin(unit.line, unit.rows);
      if (isBarrier(unit, amongData)) {
        runs.push([]);
      } else if (moves(unit)) {
        unit.keys = keys.map(({ read }) => toSortKey(read(unit.rows[0]!)));
        runs.at(-1)!.push(place);
      }
    });
    for (const places of runs) {
      const sorted = places.map((place) => units[place]!).sort(compare);
      places.forEach((place, index) => {
        units[place] = sorted[index]!;
      });
    }
    return units.flatMap((unit) => unit.rows);
  };

  const sorted = mapBodies(grid, ({ rows }) => {
    const all = sortWithin(rows.root, toArray(rows.all));
    const shown = rows.shown.length < all.length ? new Set(toArray(rows.shown)) : undefined;
    return { root: rows.root, all, shown: shown ? all.filter((row) => shown.has(row)) : all };
  });
  return { ...sorted, sorted: keys[0] };
}

/** Objects, and a column that only `render` fills, are sorted by the text that they show. */
function sortValueReader(sheet: Sheet, col: Col): (row: Row) => unknown {
  const hasNoValues =
    !!col.render &&
    bodyRows(sheet.grid, 'all').every((row) => !row.source || isMissing(sheet.value(row, col)));
  return (row) => {
    const value = sheet.value(row, col);
    const byText =
      hasNoValues ||
      (typeof value === 'object' && !col.compare && (col.render ?? col.format) && isOpaque(value));
    try {
      return byText ? textOf(sheet.content(row, col)) : value;
    } catch (error) {
      throw locate(error, sheet.describe(row, col));
    }
  };
}

function toUnits(group: Row, rows: readonly Row[]): Unit[] {
  const units: Unit[] = [];
  for (const row of rows) {
    let line = row;
    while (line.parent !== group) line = line.parent!;
    const last = units.at(-1);
    if (last?.line === line) last.rows.push(row);
    else units.push({ line, rows: [row] });
  }
  return units;
}

function compareViews(sheet: Sheet, compare: RowComparator, a: Row, b: Row): number {
  try {
    return compare(sheet.rowView(a), sheet.rowView(b));
  } catch (error) {
    throw locate(error, `${sheet.rowView(a).describe()} against ${sheet.rowView(b).describe()}`);
  }
}
