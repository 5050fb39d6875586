import { fail, locate } from '../grid/errors.js';
import { type Axis, bodyRows, type Grid, type Line } from '../grid/grid.js';
import { findLine, isWithin, leavesOf, unknownName } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import type { AnyRecord, LineView } from '../rules/views.js';
import type { LineRef } from '../sheet/line-ref.js';
import { Sheet } from '../sheet/sheet.js';
import { identityOf } from '../values/scalar.js';
import { columnNamed, mapBodies } from './axes.js';

/** A test of a row or column, or a cell that it must hold. All that is given must fit that cell. */
export type Condition<Row = AnyRecord> =
  | ((line: LineView<Row>) => unknown)
  | { col?: Name; row?: Name; kind?: string; values?: Iterable<unknown> };

/** Totals are not tested. A subtotal goes when its group has nothing left. */
export function filterAxis(axis: Axis, keep: (line: Line) => boolean): Axis {
  const kept = new Set<Line>([axis.root]);
  for (const line of axis.all) {
    if (line.totalOf || !keep(line)) continue;
    for (let at = line; !kept.has(at); at = at.parent!) kept.add(at);
  }
  const survives = (line: Line): boolean => kept.has(line.totalOf ?? line);
  return { root: axis.root, all: axis.all.filter(survives), shown: axis.shown.filter(survives) };
}

export function whereRows(grid: Grid, condition: Condition, wanted: boolean): Grid {
  const sheet = new Sheet(grid);
  const test = toTest(sheet, condition);
  return mapBodies(grid, ({ rows }) =>
    filterAxis(rows, (row) => test(sheet.table.rowRef(row)) === wanted),
  );
}

export function whereCols(grid: Grid, condition: Condition, wanted: boolean): Grid {
  const sheet = new Sheet(grid);
  const test = toTest(sheet, condition);
  return {
    ...grid,
    cols: filterAxis(grid.cols, (col) => test(sheet.table.colRef(col)) === wanted),
  };
}

function toTest(sheet: Sheet, condition: Condition): (ref: LineRef) => boolean {
  if (typeof condition === 'function') {
    return (ref) => {
      try {
        return !!condition(ref);
      } catch (error) {
        throw locate(error, ref.describe());
      }
    };
  }
  const { grid } = sheet;
  const { row = '', col = '', kind, values, ...rest } = condition ?? {};
  if (
    Object.keys(rest).length ||
    (values === undefined ? kind === undefined : typeof values !== 'object')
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
  const fits = (inRow: Line, inCol: Line): boolean =>
    rows.has(inRow) &&
    isWithin(inCol, colGroup) &&
    (kind === undefined || sheet.cell(inRow, inCol).kind === kind) &&
    (!wanted || wanted.has(identityOf(sheet.value(inRow, inCol))));
  return ({ target, line }) =>
    target === 'row'
      ? cols.some((other) => fits(line, other))
      : [...rows].some((other) => fits(other, line));
}

function rowsNamed(grid: Grid, name: Name): Set<Line> {
  if (name === '') return new Set(bodyRows(grid, 'all'));
  const roots = grid.sections.map(({ rows }) => rows.root);
  const found = roots.flatMap((root) => findLine(root, name) ?? []);
  return new Set(
    (found.length ? found : unknownName('row', name, roots, 'a query')).flatMap(leavesOf),
  );
}
