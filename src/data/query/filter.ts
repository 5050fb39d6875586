import { isIterable } from '../../core/base/content.js';
import { fail, locate } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { unknownName } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, headRows } from '../../core/grid/grid.js';
import { chainOf, findLine, isWithin, leavesOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Axis, Col, Line, Row } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { identityOf, isMissing } from '../../core/values/value.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { Sheet, Target } from '../../features/rules/sheet.js';
import type { LineView } from '../../features/rules/view-types.js';
import { columnNamed, mapBodies } from './axes.js';

/** A test of a row or column, or a cell that it must contain. That cell must match every given property. */
export type Condition<Item = AnyRecord> =
  | ((line: LineView<Item>) => unknown)
  | { col?: Name; row?: Name; kind?: string; values?: Iterable<unknown> };

/**
 * Records the parents that a filter rejected, so that a later filter keeps them only for their descendants.
 */
export const withFailed = (grid: Grid, failed: ReadonlySet<Line>): Grid =>
  failed.size
    ? { ...grid, failedFilter: (line) => failed.has(line) || !!grid.failedFilter?.(line) }
    : grid;

const liveTotalOf = <L extends Line>(line: L): L | undefined =>
  line.role === 'statedTotal' ? undefined : line.totalOf;

/** The group whose members decide whether a total, or a parent record that has failed, stays. */
const groupOf = <L extends Line>(line: L): L | undefined =>
  liveTotalOf(line) ?? (line.heads && line.parent);

/**
 * Totals are not tested. A subtotal is dropped when its group is empty. A parent record stays with any of
 * its descendants, and is added to `failed` if it did not pass itself.
 */
export function filterAxis<L extends Line>(
  axis: Axis<L>,
  keep: (line: L) => boolean,
  failed: Set<Line>,
): Axis<L, readonly L[]> {
  const { root } = axis;
  const [all, shown] = [toArray(axis.all), toArray(axis.shown)];
  const groups = new Set<L>([root]);
  // The lines that pass, and those that may stay for the sake of their group.
  const candidates: L[] = [];
  const dependent = new Set<L>();
  for (let index = 0; index < all.length; index++) {
    const line = all[index]!;
    if (!liveTotalOf(line) && keep(line)) {
      for (let at = line.parent!; at !== root && !groups.has(at); at = at.parent!) groups.add(at);
    } else if (groupOf(line)) {
      if (!liveTotalOf(line)) failed.add(line);
      dependent.add(line);
    } else continue;
    candidates.push(line);
  }
  const remaining = dependent.size
    ? candidates.filter((line) => !dependent.has(line) || groups.has(groupOf(line)!))
    : candidates;
  if (shown === all || (shown.length === all.length && shown.every((line, at) => line === all[at])))
    return { root, all: remaining, shown: remaining };
  const kept = new Set(remaining);
  return {
    root,
    all: remaining,
    shown: shown.filter((line) => kept.has(line) || groups.has(groupOf(line)!)),
  };
}

export function whereRows(grid: Grid, condition: Condition, wanted: boolean): Grid {
  const sheet = openSheet(grid);
  const test = toTest(sheet, condition);
  const keep = (row: Row): boolean =>
    !grid.failedFilter?.(row) && test(sheet.rowView(row)) === wanted;
  const failed = new Set<Line>();
  return withFailed(
    mapBodies(grid, ({ rows }) => filterAxis(rows, keep, failed)),
    failed,
  );
}

export function whereCols(grid: Grid, condition: Condition, wanted: boolean): Grid {
  const sheet = openSheet(grid);
  const test = toTest(sheet, condition);
  const keep = (col: Col): boolean =>
    !grid.failedFilter?.(col) && test(sheet.colView(col)) === wanted;
  const failed = new Set<Line>();
  return withFailed({ ...grid, cols: filterAxis(grid.cols, keep, failed) }, failed);
}

function toTest(sheet: Sheet, condition: Condition): (view: Target & LineView) => boolean {
  if (typeof condition === 'function') {
    return (view) => {
      try {
        return !!condition(view);
      } catch (error) {
        throw locate(error, view.describe());
      }
    };
  }
  const { grid } = sheet;
  const { row = '', col = '', kind, values, ...rest } = condition ?? {};
  if (
    Object.keys(rest).length ||
    (kind !== undefined && typeof kind !== 'string') ||
    (values === undefined ? kind === undefined : !isIterable(values))
  ) {
    fail(
      'invalid-option',
      'A condition is a function, or { col?, row?, kind?, values } with a list of values.',
    );
  }
  const colGroup = columnNamed(grid, col);
  const cols = leavesOf(colGroup);
  const rows = rowsNamed(grid, row);
  const wanted = values && new Set(Array.from(values, identityOf));
  const matchesCell = (inRow: Row, inCol: Col): boolean =>
    rows.has(inRow) &&
    isWithin(inCol, colGroup) &&
    (kind === undefined || sheet.cellView(inRow, inCol).kind === kind) &&
    (!wanted || wanted.has(identityOf(sheet.value(inRow, inCol))));
  // Unless the other axis is named, the labels and headers of a line count among its values.
  const isWanted = (value: unknown): boolean =>
    kind === undefined && !isMissing(value) && wanted!.has(identityOf(value));
  const hasWantedLabel = (line: Line): boolean =>
    // The label of a group is its key as the locale shows it, such as "1,5".
    chainOf(line).some(
      ({ label, sortKey, data }) => isWanted(label) || (sortKey === data && isWanted(data)),
    );
  const hasWantedHeader = (inCol: Col): boolean =>
    hasWantedLabel(inCol) || headRows(grid).some((head) => isWanted(sheet.value(head, inCol)));
  return ({ address }) =>
    address.row
      ? (col === '' && rows.has(address.row) && hasWantedLabel(address.row)) ||
        cols.some((other) => matchesCell(address.row!, other))
      : (row === '' && isWithin(address.col!, colGroup) && hasWantedHeader(address.col!)) ||
        [...rows].some((other) => matchesCell(other, address.col!));
}

function rowsNamed(grid: Grid, name: Name): Set<Row> {
  if (name === '') return new Set(bodyRows(grid, 'all'));
  const roots = grid.sections.map(({ rows }) => rows.root);
  const found = roots.flatMap((root) => findLine(root, name) ?? []);
  return new Set(
    (found.length ? found : unknownName('row', name, roots, 'a query')).flatMap(leavesOf),
  );
}
