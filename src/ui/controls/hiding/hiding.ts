import type { Grid } from '../../../core/grid/grid.js';
import { omitCols } from '../../../data/query/axes.js';
import { findColumn } from '../../../data/query/column-names.js';
import type { Control } from '../../interactive/control.js';
import { NAMES } from '../../interactive/state.js';
import { closer } from './closer.js';
import { columnList } from './column-list.js';
import type { Hiding } from './types.js';

export type { HidingOptions, HidingState, HidingWords } from './types.js';

export const hiding: Control<Hiding> = {
  options: { hideable: 'boolean' },
  state: { hiddenCols: { ...NAMES, picksRows: true } },
  words: { columns: 'Columns' },
  steps: { columns: (grid, { state, memo }) => memo(hide, grid, state.hiddenCols) },
  draw(stage) {
    const { base, options, state } = stage;
    if (!options.hideable) return { tool: null };
    return { tool: columnList(stage, hide(base, state.hiddenCols)), watcher: closer };
  },
};

const hide = (grid: Grid, names: readonly string[]): Grid =>
  omitCols(
    grid,
    names.filter((name) => {
      const col = findColumn(grid, name);
      return col && col.hideable !== false;
    }),
  );
