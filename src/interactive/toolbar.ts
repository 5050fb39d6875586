import { textOf } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { headRows } from '../grid/grid.js';
import { chainOf, dottedName } from '../grid/lines.js';
import type { Col } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import { splitControls } from '../passes/controls-in-labels.js';
import type { Kit } from './kit.js';
import { checkbox, input, labelled } from './kit.js';
import type { TableState } from './state.js';
import { toggle } from './state.js';

export function filterBox(kit: Kit, rows: number): unknown {
  const { create, state, update, words } = kit;
  const box = input(kit, { type: 'search', value: state.filter }, (filter) =>
    update({ filter, page: 0 }),
  );
  return create(
    'div',
    { className: 'spanwise-filter' },
    labelled(kit, words.filter, box),
    create('span', { role: 'status' }, isFiltered(state) ? words.rowStatus(rows) : null),
  );
}

export const isFiltered = ({ filter, colFilters }: Required<TableState>): boolean =>
  !!filter.trim() || Object.keys(colFilters).length > 0;

export function columnList(kit: Kit, grid: Grid): unknown {
  const { create, state, update, words } = kit;
  const { hiddenCols } = state;
  const isShown = (col: Col): boolean =>
    col.hideable === false || !hiddenCols.includes(dottedName(col));
  const left = grid.cols.shown.filter(isShown).length;
  const boxes = grid.cols.shown
    .filter((col) => col.hideable !== false)
    .map((col) => {
      const box = checkbox(kit, { disabled: left === 1 && isShown(col) }, isShown(col), () =>
        update({ hiddenCols: toggle(hiddenCols, dottedName(col)) }),
      );
      return create('label', { key: col.index }, box, titleOf(grid, col));
    });
  return create(
    'details',
    { className: 'spanwise-columns' },
    create('summary', null, words.columns),
    create('div', { role: 'group', 'aria-label': words.columns }, boxes),
  );
}

/** Its labels, or else the text of its hand-placed headers, or else its name. */
export function titleOf(grid: Grid, col: Col): string {
  const textIn = (content: unknown): string => textOf(splitControls(content)[0]).trim();
  const labels = chainOf(col).map(({ label }) => textIn(label));
  const headers = headRows(grid)
    .map((row) => cellAt(row, col))
    .map((cell) => (cell?.header ? textIn(cell.content ?? cell.value) : ''));
  return (
    [...new Set(labels.some(Boolean) ? labels : headers)].filter(Boolean).join(' / ') ||
    dottedName(col)
  );
}
