// Folding shows a group of rows or columns as one line, usually its subtotal. `Folds` reads from the state
// which groups are folded, `foldGrid` applies that to the grid, and `FoldButtons` renders the toggles.

import type { Grid } from '../../../core/grid/grid.js';
import type { Control, RenderContext, StepContext } from '../../controller/control.js';
import { memoize } from '../../state/memoize.js';
import { toolButton } from '../../widgets/widgets.js';
import { FoldButtons } from './buttons.js';
import { foldGrid } from './fold-grid.js';
import type { FoldState } from './folds.js';
import { Folds } from './folds.js';

/** `foldable`, `foldAll` and `foldTo`: groups of rows and columns that fold to their subtotals. */
export const folding: Control<'folding'> = {
  name: 'folding',
  options: { foldable: 'boolean', foldAll: 'boolean', foldTo: 'string' },
  words: () => ({ foldAll: 'Fold all', unfoldAll: 'Unfold all' }),
  create(table) {
    const buttons = new FoldButtons();
    const createFolds = memoize(
      (...given: ConstructorParameters<typeof Folds>) => new Folds(...given),
    );
    // A filter opens the parents of its matches. This set has those folded again, until the filters change.
    const refoldedForFilters = memoize((..._filters: unknown[]) => new Set<string>());
    const foldsOf = ({ rows, options, state }: StepContext): Folds =>
      createFolds(
        rows.grid,
        rows.hasAllRecords,
        rows.remoteFolds,
        options.foldTo,
        refoldedForFilters(state.filter, state.colFilters),
      );
    const fold = memoize((grid: Grid, folds: Folds, state: FoldState, _refolded: string[]) =>
      foldGrid(
        grid,
        folds.rowsToFold(state, grid),
        state.foldedCols.length ? folds.colTest(state) : undefined,
        folds.foldTo,
      ),
    );
    let latest: StepContext;
    const setAll = (isFolded: boolean) => () =>
      table.update((state) => foldsOf(latest).withAll(state, isFolded));
    return {
      folds(grid, context) {
        const { foldedRows, foldedCols, opened } = context.state;
        latest = context;
        if (!foldedRows.length && !foldedCols.length && !context.rows.remoteFolds) return grid;
        const folds = foldsOf(context);
        return fold(grid, folds, { foldedRows, foldedCols, opened }, [...folds.refolded]);
      },
      view: () => ({ foldAll: setAll(true), unfoldAll: setAll(false) }),
      render: (context) => ({
        plan: { passes: [context.options.foldable && buttons.pass(context, foldsOf(context))] },
        tools: [context.options.foldAll ? foldAllButtons(context, foldsOf(context)) : null],
      }),
    };
  },
};

function foldAllButtons(context: RenderContext, folds: Folds): unknown {
  const { create, matches, state, view, words } = context;
  const { hasOpen, hasFolded } = folds.summary(state, matches);
  return create(
    'div',
    { className: 'spanwise-tools' },
    toolButton(context, words.foldAll, hasOpen, view.foldAll),
    toolButton(context, words.unfoldAll, hasFolded, view.unfoldAll),
  );
}
