import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import { detachedLine } from '../../../core/grid/grow.js';
import { isOwnLineOf } from '../../../core/grid/headings.js';
import { chainOf, isWithin } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import type { Axis, Col, Line, Row } from '../../../core/grid/model.js';
import { membersIn } from '../../../core/grid/order.js';
import { mapBodies } from '../../../data/query/axes.js';

export type IsFolded = (group: Line) => boolean;

/** The column of a group that `foldTo` names. */
export const colNamed = (group: Col, name: string | undefined): Col | undefined =>
  [...group.children!.values()].find((col) => col.name === name && !col.children);

export function foldGrid(
  grid: Grid,
  isRowFolded: IsFolded | undefined,
  isColFolded: IsFolded | undefined,
  foldTo: string | undefined,
): Grid {
  const standIn = (group: Col, first: Col): Col => {
    const named = colNamed(group, foldTo);
    return named && grid.cols.shown.includes(named) ? named : first;
  };
  const cols = isColFolded ? foldAxis(grid.cols, isColFolded, standIn) : grid.cols;
  if (!isRowFolded) return { ...grid, cols };
  return mapBodies({ ...grid, cols }, ({ rows }) => foldAxis(rows, isRowFolded, blankRow));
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
  return { ...detachedLine(':folded', group), slots };
}
