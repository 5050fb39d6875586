import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import { looseLine } from '../../../core/grid/grow.js';
import { isOwnLineOf } from '../../../core/grid/headings.js';
import { chainOf, isWithin } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import type { Axis, Col, Line, Row } from '../../../core/grid/model.js';
import { membersIn } from '../../../core/grid/order.js';
import { mapBodies } from '../../../data/query/axes.js';
import type { Control } from '../../interactive/control.js';
import { NAMES } from '../../interactive/state.js';
import { colNamed, foldAllButtons, foldingView } from './all.js';
import type { Uses } from './buttons.js';
import { buttonsPass } from './buttons.js';
import type { IsFolded } from './folds.js';
import { colFolds, rowFolds } from './folds.js';
import type { Folding } from './types.js';

export const folding: Control<Folding, Uses> = {
  options: { foldable: 'boolean', foldAll: 'boolean', foldTo: 'string' },
  state: { foldedRows: NAMES, foldedCols: NAMES },
  words: { foldAll: 'Fold all', unfoldAll: 'Unfold all' },
  steps: {
    folds: (grid, stage) =>
      stage.memo(
        fold,
        grid,
        rowFolds(stage).isFolded,
        colFolds(stage).isFolded,
        stage.options.foldTo,
      ),
  },
  view: foldingView,
  draw: (stage) => ({
    plan: { passes: [stage.options.foldable && buttonsPass(stage)] },
    tool: stage.options.foldAll ? foldAllButtons(stage) : null,
  }),
};

function fold(
  grid: Grid,
  inRows: IsFolded | undefined,
  inCols: IsFolded | undefined,
  foldTo: string | undefined,
): Grid {
  const standIn = (group: Col, first: Col): Col => {
    const named = colNamed(group, foldTo);
    return named && grid.cols.shown.includes(named) ? named : first;
  };
  const cols = inCols ? foldAxis(grid.cols, inCols, standIn) : grid.cols;
  if (!inRows) return { ...grid, cols };
  return mapBodies({ ...grid, cols }, ({ rows }) => foldAxis(rows, inRows, blankRow));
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
