import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { isBody } from '../grid/grid.js';
import { looseLine } from '../grid/grow.js';
import { chainOf, dottedName, isWithin } from '../grid/lines.js';
import { toArray } from '../grid/lists.js';
import type { Axis, Line, Row, Section } from '../grid/model.js';
import { membersIn } from '../grid/order.js';
import { isOwnLineOf } from '../grid/outline.js';
import { mapBodies } from '../query/axes.js';

/** The name of a row group in the state. Past the first body, it starts with that body's number. */
export function rowGroupName(grid: Grid, section: Section, group: Line): string {
  const body = grid.sections
    .filter(isBody)
    .findIndex(({ rows }) => rows.root === section.rows.root);
  return (body > 0 ? `${body}:` : '') + dottedName(group);
}

/** Shows each folded group as its subtotal, or else as what `standIn` gives. */
function foldAxis<L extends Line, A extends Axis<L>>(
  axis: A & Axis<L>,
  isFolded: (group: L) => boolean,
  standIn: (group: L, first: L) => L,
): A {
  const outermost = new Map<L, L | undefined>();
  const done = new Set<Line>();
  const shown = toArray<L>(axis.shown).flatMap((line) => {
    const group = remember(outermost, line.parent!, () => chainOf(line.parent!).find(isFolded));
    if (!group) return line;
    if (done.has(group)) return [];
    done.add(group);
    const subtotals = membersIn<L>(axis.shown, group).filter((member) =>
      isOwnLineOf(group, member),
    );
    return subtotals.length ? subtotals : standIn(group, line);
  });
  return { ...axis, shown };
}

/** A row with only the cells that belong to the whole group. */
function blankRow(group: Row, first: Row): Row {
  const slots = first.slots?.map((cell) =>
    typeof cell === 'object' && isWithin(group, cell.row) ? cell : undefined,
  );
  return { ...looseLine(':folded', group), slots };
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
