import { locate } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { hasFeature } from '../../core/grid/features.js';
import type { Grid } from '../../core/grid/grid.js';
import { BY_LABELS } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Row } from '../../core/grid/model.js';
import { cellAt, isFullWidth } from '../../core/grid/slots.js';
import type { AnyRecord } from '../../core/options/types.js';
import { collatorOf } from '../../core/values/compare.js';
import { withOutline } from '../../features/outline/headings.js';
import { totalsAlong } from '../../features/rules/formula-totals.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { Sheet } from '../../features/rules/sheet.js';
import type { LineView } from '../../features/rules/view-types.js';
import { mapBodies } from './axes.js';
import type { SortBy } from './sort-keys.js';
import { hasOwnRow, toRowKey } from './sort-keys.js';
import { countTo, sortedPositions } from './sort-order.js';

export type RowComparator<Item = AnyRecord> = (a: LineView<Item>, b: LineView<Item>) => number;

/** The children of a group. Each moves as a unit, with all its rows. */
interface Units {
  readonly lines: readonly Row[];
  /** The rows of each child that is a group, by its index in `lines`. */
  readonly rows: Map<number, readonly Row[]>;
}

export const sortRowsWith = (grid: Grid, compare: RowComparator): Grid =>
  sortRows(grid, [], (sheet, lines) =>
    countTo(lines.length).sort((a, b) => compareViews(sheet, compare, lines[a]!, lines[b]!)),
  );

/** Sorts by keys, or else by `orderOf`, which gives the positions of some sibling lines in their order. */
export function sortRows(
  grid: Grid,
  by: readonly SortBy[],
  orderOf?: (sheet: Sheet, lines: readonly Row[]) => readonly number[],
): Grid {
  const sheet = openSheet(grid);
  const keys = by.flatMap((key) => toRowKey(sheet, key));
  const first = keys[0]?.col ?? grid.cols.all[0];
  if (!first) return grid;
  // An invalid locale throws even if the current data has nothing to compare.
  if (grid.settings.locale !== undefined) collatorOf(sheet.display.locale);
  const movesGroups = keys.some(({ name }) => grid.settings.sortGroups || name === BY_LABELS);

  const hasFormulas = hasFeature(grid.settings.features, 'rules');

  /** Totals and titles stay in place, and no row moves past them. */
  const isBarrier = (line: Row, amongData: boolean): boolean => {
    if (line.totalOf || line.pinned || line.heads) return true;
    if (line.children) return false;
    const cell = cellAt(line, first);
    if ((amongData && line.ordinal === undefined) || (cell?.spans && isFullWidth(cell)))
      return true;
    // Only a formula can be a total without being marked as one.
    if (!hasFormulas) return false;
    if (line.source && !line.slots && first.field && !sheet.matcher.setsValue(first)) return false;
    const found = sheet.peek(line, first);
    return sheet.isView(found) && found.total && totalsAlong(found, true, false);
  };

  const sortWithin = (group: Row, given: readonly Row[]): readonly Row[] => {
    const { lines, rows } = toUnits(group, given);
    for (const [at, members] of rows) rows.set(at, sortWithin(lines[at]!, members));
    const amongData = lines.some((line) => line.ordinal !== undefined);
    const runs: number[][] = [[]];
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at]!;
      if (isBarrier(line, amongData)) runs.push([]);
      else if (!line.children || movesGroups || hasOwnRow(line, rows.get(at)!, keys[0]?.col))
        runs[runs.length - 1]!.push(at);
    }

    const order = countTo(lines.length);
    for (const places of runs.filter(({ length }) => length > 1)) {
      const sorted =
        orderOf?.(
          sheet,
          places.map((at) => lines[at]!),
        ) ??
        sortedPositions(
          keys.map((key) => ({
            ...key,
            values: places.map((at) => key.read(lines[at]!, rows.get(at))),
          })),
          sheet.display.locale,
        );
      for (let index = 0; index < places.length; index++)
        order[places[index]!] = places[sorted[index]!]!;
    }
    return rows.size
      ? order.flatMap((at) => rows.get(at) ?? lines[at]!)
      : order.map((at) => lines[at]!);
  };

  const { outline } = grid.settings;
  const sorted = mapBodies(grid, ({ rows }) => {
    const all = sortWithin(rows.root, toArray(rows.all));
    // An outline may show headings in place of the rows that it hides, so the lengths tell nothing.
    const isPartial = outline || rows.shown.length !== all.length;
    const shown = isPartial ? new Set(toArray(rows.shown)) : undefined;
    return { root: rows.root, all, shown: shown ? all.filter((row) => shown.has(row)) : all };
  });
  const hasPage = sorted.sections.some(({ rows }) => rows.shown.length < rows.all.length);
  return { ...(hasPage ? withOutline(sorted) : sorted), sorted: keys[0] };
}

function toUnits(group: Row, given: readonly Row[]): Units {
  const rows = new Map<number, Row[]>();
  if (given.every((row) => row.parent === group)) return { lines: given, rows };
  const lines: Row[] = [];
  for (const row of given) {
    let line = row;
    while (line.parent !== group) line = line.parent!;
    if (lines.at(-1) !== line) lines.push(line);
    if (line !== row) remember(rows, lines.length - 1, () => []).push(row);
  }
  return { lines, rows };
}

function compareViews(sheet: Sheet, compare: RowComparator, a: Row, b: Row): number {
  try {
    return compare(sheet.rowView(a), sheet.rowView(b));
  } catch (error) {
    throw locate(error, `${sheet.rowView(a).describe()} against ${sheet.rowView(b).describe()}`);
  }
}
