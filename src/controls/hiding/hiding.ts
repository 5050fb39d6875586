import type { Grid } from '../../grid/grid.js';
import { dottedName } from '../../grid/lines.js';
import type { Col } from '../../grid/model.js';
import type { Control, Stage } from '../../interactive/control.js';
import { titleOf } from '../../interactive/headers.js';
import { checkbox } from '../../interactive/kit.js';
import { NAMES, toggle } from '../../interactive/state.js';
import { findColumn, omitCols } from '../../query/axes.js';

export interface HidingState {
  hiddenCols: readonly string[];
}

export interface HidingOptions {
  /** Adds a list of the columns, for hiding them. */
  hideable?: boolean;
}

export interface HidingWords {
  columns: string;
}

interface Hiding {
  state: HidingState;
  options: HidingOptions;
  words: HidingWords;
}

export const hiding: Control<Hiding> = {
  options: { hideable: '' },
  state: { hiddenCols: { ...NAMES, picksRows: true } },
  words: { columns: 'Columns' },
  steps: { columns: (grid, { state, memo }) => memo(hide, grid, state.hiddenCols) },
  draw: (stage) => ({ tool: stage.options.hideable ? columnList(stage) : null }),
};

const hide = (grid: Grid, names: readonly string[]): Grid =>
  omitCols(
    grid,
    names.filter((name) => {
      const col = findColumn(grid, name);
      return col && col.hideable !== false;
    }),
  );

function columnList(stage: Stage<Hiding>): unknown {
  const { base, create, state, update, words } = stage;
  const { hiddenCols } = state;
  const isShown = (col: Col): boolean =>
    col.hideable === false || !hiddenCols.includes(dottedName(col));
  const left = base.cols.shown.filter(isShown).length;
  const boxes = base.cols.shown
    .filter((col) => col.hideable !== false)
    .map((col) => {
      const box = checkbox(stage, { disabled: left === 1 && isShown(col) }, isShown(col), () =>
        update({ hiddenCols: toggle(hiddenCols, dottedName(col)) }),
      );
      return create('label', { key: col.index }, box, titleOf(base, col));
    });
  return create(
    'details',
    { className: 'spanwise-columns' },
    create('summary', null, words.columns),
    create('div', { role: 'group', 'aria-label': words.columns }, boxes),
  );
}
