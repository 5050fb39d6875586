import type { Grid } from '../../../core/grid/grid.js';
import { ownLineOf } from '../../../core/grid/headings.js';
import type { Col, Line } from '../../../core/grid/model.js';
import type { Stage } from '../../interactive/control.js';
import { toolButton } from '../../interactive/kit.js';
import { groupsIn, rowGroupsOf } from '../../interactive/names.js';
import type { Uses } from './buttons.js';
import { ALL_GROUPS, colFolds, hasServedGroups, rowFolds } from './folds.js';
import type { Folding, FoldingView } from './types.js';

/** The column of a group that `foldTo` names. */
export const colNamed = (group: Col, name: string | undefined): Col | undefined =>
  [...group.children!.values()].find((col) => col.name === name && !col.children);

/** A group of columns without a total is left open: its first column would pass for its total. */
const foldableIn = (base: Grid, foldTo: string | undefined): [rows: Line[], cols: Line[]] => [
  rowGroupsOf(base).filter((group) => !group.totalOf),
  groupsIn(base.cols.root).filter(
    (group) => !group.totalOf && group.size > 1 && (ownLineOf(group) ?? colNamed(group, foldTo)),
  ),
];

export function foldingView(stage: Stage<Folding & Uses>): FoldingView {
  const only = (rows: Line[], cols: Line[]): void =>
    stage.update({ ...rowFolds(stage).only(rows), ...colFolds(stage).only(cols), page: 0 });
  return {
    foldAll: () => only(...stage.memo(foldableIn, stage.base, stage.options.foldTo)),
    unfoldAll: () => only([], []),
  };
}

export function foldAllButtons(stage: Stage<Folding & Uses>): unknown {
  const { base, create, state, words, memo } = stage;
  const [rows, cols] = memo(foldableIn, base, stage.options.foldTo);
  const [inRows, inCols] = [rowFolds(stage).isFolded, colFolds(stage).isFolded];
  // A source may have open groups that the table has not seen.
  const anyRowOpen = hasServedGroups(stage)
    ? `${state.foldedRows}` !== ALL_GROUPS
    : rows.some((one) => !inRows?.(one));
  const anyOpen = anyRowOpen || cols.some((one) => !inCols?.(one));
  const anyFolded = state.foldedRows.length + state.foldedCols.length > 0;
  const { foldAll, unfoldAll } = foldingView(stage);
  return create(
    'div',
    { className: 'spanwise-tools' },
    toolButton(stage, words.foldAll, anyOpen, foldAll),
    toolButton(stage, words.unfoldAll, anyFolded, unfoldAll),
  );
}
