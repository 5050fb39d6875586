import type { Grid } from '../../grid/grid.js';
import { ownLineOf } from '../../grid/headings.js';
import type { Line } from '../../grid/model.js';
import type { Stage } from '../../interactive/control.js';
import { toolButton } from '../../interactive/kit.js';
import { groupsIn, rowGroupsOf } from '../../interactive/names.js';
import type { Uses } from './buttons.js';
import { colFolds, rowFolds } from './folds.js';
import type { Folding, FoldingView } from './types.js';

/** A group of columns without a subtotal is left open: its first column would pass for its total. */
const foldableIn = (base: Grid): [rows: Line[], cols: Line[]] => [
  rowGroupsOf(base).filter((group) => !group.totalOf),
  groupsIn(base.cols.root).filter((group) => !group.totalOf && group.size > 1 && ownLineOf(group)),
];

export function foldingView(stage: Stage<Folding & Uses>): FoldingView {
  const only = (rows: Line[], cols: Line[]): void =>
    stage.update({ ...rowFolds(stage).only(rows), ...colFolds(stage).only(cols), page: 0 });
  return {
    foldAll: () => only(...stage.memo(foldableIn, stage.base)),
    unfoldAll: () => only([], []),
  };
}

export function foldAllButtons(stage: Stage<Folding & Uses>): unknown {
  const { base, create, state, words, memo } = stage;
  const [rows, cols] = memo(foldableIn, base);
  const [inRows, inCols] = [rowFolds(stage).isFolded, colFolds(stage).isFolded];
  const anyOpen = rows.some((one) => !inRows?.(one)) || cols.some((one) => !inCols?.(one));
  const anyFolded = state.foldedRows.length + state.foldedCols.length > 0;
  const { foldAll, unfoldAll } = foldingView(stage);
  return create(
    'div',
    { className: 'spanwise-tools' },
    toolButton(stage, words.foldAll, anyOpen, foldAll),
    toolButton(stage, words.unfoldAll, anyFolded, unfoldAll),
  );
}
