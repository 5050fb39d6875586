import { fail, locate, quote } from '../grid/errors.js';
import type { Direction, Grid, Line } from '../grid/grid.js';
import { leavesOf } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import type { AnyRecord, LineView } from '../rules/views.js';
import { Sheet } from '../sheet/sheet.js';
import { totalsAlong } from '../sheet/totals.js';
import { keyComparer, type SortKey, toSortKey } from '../values/compare.js';
import { columnNamed, mapBodies } from './axes.js';

/** One key of a sort. The default direction is `asc`. */
export interface SortBy {
  readonly col: Name;
  readonly direction?: Direction;
}

export type RowComparator<Row = AnyRecord> = (a: LineView<Row>, b: LineView<Row>) => number;

/** A row, or a group of rows, that moves as one. */
interface Unit {
  readonly line: Line;
  rows: Line[];
  keys?: SortKey[];
}

export function sortRows(grid: Grid, by: readonly SortBy[] | RowComparator): Grid {
  const sheet = new Sheet(grid);
  const keys = (typeof by === 'function' ? [] : by).flatMap(({ col, direction = 'asc' }) => {
    if (direction !== 'asc' && direction !== 'desc') {
      fail('invalid-option', `A direction is "asc" or "desc", not ${quote(direction)}.`);
    }
    const compare = keyComparer(grid.settings.locale, direction === 'asc' ? 1 : -1);
    return leavesOf(columnNamed(grid, col))
      .slice(0, 1)
      .map((leaf) => ({ col: leaf, direction, compare }));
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

  /** Totals and dividers stay, and no row passes them. */
  const isBarrier = ({ line }: Unit, amongData: boolean): boolean => {
    if (line.children) return false;
    const cell = line.cells?.[first.index];
    if (
      line.totalOf ||
      (amongData && line.ordinal === undefined) ||
      (cell?.spans && !cell.col.parent)
    ) {
      return true;
    }
    const found = sheet.peek(line, first);
    return sheet.isCell(found) && found.total && totalsAlong(found, true, false);
  };

  /** A group has a value to be sorted by only where a cell is addressed to it. */
  const moves = ({ line, rows }: Unit): boolean =>
    !line.children || (keys.length > 0 && rows[0]!.cells?.[first.index]?.row === line);

  const sortWithin = (group: Line, rows: readonly Line[]): Line[] => {
    const units = toUnits(group, rows);
    const amongData = units.some(({ line }) => line.ordinal !== undefined);
    const runs: number[][] = [[]];
    units.forEach((unit, place) => {
      if (unit.line.children) unit.rows = sortWithin(unit.line, unit.rows);
      if (isBarrier(unit, amongData)) {
        runs.push([]);
      } else if (moves(unit)) {
        unit.keys = keys.map(({ col }) => toSortKey(sheet.value(unit.rows[0]!, col)));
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
    const all = sortWithin(rows.root, rows.all);
    const shown = rows.shown.length < all.length ? new Set(rows.shown) : undefined;
    return { root: rows.root, all, shown: shown ? all.filter((row) => shown.has(row)) : all };
  });
  return { ...sorted, sorted: keys[0] };
}

function toUnits(group: Line, rows: readonly Line[]): Unit[] {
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

function compareViews({ table }: Sheet, compare: RowComparator, a: Line, b: Line): number {
  try {
    return compare(table.rowRef(a), table.rowRef(b));
  } catch (error) {
    throw locate(error, `${table.rowRef(a).describe()} against ${table.rowRef(b).describe()}`);
  }
}
