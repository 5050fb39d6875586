import { type Axis, type Grid, isBody, type Line, type Section } from '../grid/grid.js';
import { chainOf, dottedName, isWithin, looseLine } from '../grid/lines.js';
import { membersIn } from '../grid/order.js';
import { remember } from '../grid/remember.js';
import { mapBodies } from '../query/axes.js';

/** The name of a row group in the state. Past the first body, it starts with that body's number. */
export function rowGroupName(grid: Grid, section: Section, group: Line): string {
  const body = grid.sections
    .filter(isBody)
    .findIndex(({ rows }) => rows.root === section.rows.root);
  return (body > 0 ? `${body}:` : '') + dottedName(group);
}

/** Shows each folded group as its subtotal, or else as what `standIn` gives. */
function foldAxis(
  axis: Axis,
  isFolded: (group: Line) => boolean,
  standIn: (group: Line, first: Line) => Line,
): Axis {
  const outermost = new Map<Line, Line | undefined>();
  const done = new Set<Line>();
  const shown = axis.shown.flatMap((line) => {
    const group = remember(outermost, line.parent!, () => chainOf(line.parent!).find(isFolded));
    if (!group) return line;
    if (done.has(group)) return [];
    done.add(group);
    const subtotals = membersIn(axis.shown, group).filter(({ totalOf }) => totalOf === group);
    return subtotals.length ? subtotals : standIn(group, line);
  });
  return { ...axis, shown };
}

/** A row with only the cells that belong to the whole group. */
function blankRow(group: Line, first: Line): Line {
  const cells = first.cells?.map((cell) => (cell && isWithin(group, cell.row) ? cell : undefined));
  return { ...looseLine(':folded', group), cells };
}

export function fold(grid: Grid, rowNames: readonly string[], colNames: readonly string[]): Grid {
  const cols = colNames.length
    ? foldAxis(
        grid.cols,
        (group) => colNames.includes(dottedName(group)),
        (_, first) => first,
      )
    : grid.cols;
  if (!rowNames.length) return { ...grid, cols };
  return mapBodies({ ...grid, cols }, (section) =>
    foldAxis(
      section.rows,
      (group) => rowNames.includes(rowGroupName(grid, section, group)),
      blankRow,
    ),
  );
}
