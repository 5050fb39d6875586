import { bisect } from '../../core/base/bisect.js';
import { fail, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { describeLine, unknownName } from '../../core/grid/describe.js';
import type { Grid, Settings } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import { blankHeading, labelledGroupsOf } from '../../core/grid/headings.js';
import { findLine, leavesOf } from '../../core/grid/lines.js';
import { JoinedList, perList, toArray } from '../../core/grid/lists.js';
import type { Axis, Col, List, Row, Section } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import { splitRange } from '../../core/grid/range.js';
import { groupHeadedBy } from '../../features/indent/levels.js';
import { findColumn } from './column-names.js';

export function mapBodies(grid: Grid, change: (section: Section) => Axis<Row>): Grid {
  return {
    ...grid,
    sections: grid.sections.map((section) =>
      isBody(section) ? { ...section, rows: change(section) } : section,
    ),
  };
}

export function columnNamed(grid: Grid, name: Name): Col {
  const { root, all } = grid.cols;
  // A table of no records has no columns, so no name can be reported as unknown.
  if (!all.length && !root.children!.size) return root;
  const dotted = typeof name === 'string' && /^\.|\.\.|\.$/.test(name);
  return (
    (dotted ? undefined : findLine(root, name)) ??
    findColumn(grid, `${name}`) ??
    unknownName('column', name, [root], 'a query')
  );
}

export function columnsNamed(grid: Grid, names: readonly Name[]): Col[] {
  if (!Array.isArray(names)) {
    fail('invalid-option', `Give the columns as a list, not as ${quote(names)}.`);
  }
  return names.map((name) => columnNamed(grid, name));
}

/** A group stands for its shown columns, whereas naming a hidden column shows it again. */
export function selectCols(grid: Grid, names: readonly Name[]): Grid {
  const { root, all, shown } = grid.cols;
  const selected = new Set<Col>();
  for (const col of columnsNamed(grid, names).flatMap((line) => membersIn(shown, line))) {
    if (selected.has(col)) {
      fail('duplicate-name', `The column ${describeLine(col)} is selected twice. Name it once.`);
    }
    selected.add(col);
  }
  return {
    ...grid,
    cols: { root, shown: [...selected], all: [...new Set([...selected, ...all])] },
  };
}

export function omitCols(grid: Grid, cols: readonly Col[]): Grid {
  const omitted = new Set(cols.flatMap(leavesOf));
  return {
    ...grid,
    cols: { ...grid.cols, shown: grid.cols.shown.filter((col) => !omitted.has(col)) },
  };
}

/** Gives pages of the body rows. Pages share one cache of totals, so each costs only what it shows. */
export function createPager(grid: Grid): (start: number, count: number) => Grid {
  // A value that is set by position differs from page to page.
  const totals = grid.rules?.some(({ at, sets }) => at && 'value' in sets) ? undefined : new Map();
  return (start, count) => {
    if (!start && count === Infinity) return { ...grid, totals };
    const ranges = splitRange(grid, start, count);
    return mapBodies({ ...grid, totals }, (section) => {
      const page = section.rows.shown.slice(...ranges.get(section)!);
      return { ...section.rows, shown: [...repeatedHeadings(page[0], grid.settings), ...page] };
    });
  };
}

/** A page of an outline that starts within groups repeats their labels. */
function repeatedHeadings(first: Row | undefined, settings: Settings): Row[] {
  if (!first || !settings.outline) return [];
  return labelledGroupsOf(groupHeadedBy(first, settings) ?? first).map(blankHeading);
}

/** How many body rows are shown, totals aside, among the first `lines`. */
export function countRecords(grid: Grid, lines = Infinity): number {
  let [remaining, count] = [lines, 0];
  for (const { rows } of grid.sections.filter(isBody)) {
    const totals = totalsIn(rows.shown);
    const end = Math.min(remaining, rows.shown.length);
    count += end - bisect(0, totals.length, (at) => totals[at]! >= end);
    remaining -= end;
  }
  return count;
}

/** The positions of the total rows in a list. A run of records has none, and so is not read. */
const totalsIn = perList((list: List<Row>) => {
  const positions: number[] = [];
  let start = 0;
  for (const part of list instanceof JoinedList ? list.parts : [toArray(list)]) {
    const rows: readonly Row[] = Array.isArray(part) ? part : [];
    for (let at = 0; at < rows.length; at++) if (rows[at]!.totalOf) positions.push(start + at);
    start += part.length;
  }
  return positions;
});
