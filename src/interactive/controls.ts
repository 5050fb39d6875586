import { textOf } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { headRows } from '../grid/grid.js';
import { chainOf, dottedName } from '../grid/lines.js';
import type { Col } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import type { Create } from '../jsx/elements.js';
import type { Update } from './headers.js';
import { type TableState, type TableWords, toggle } from './state.js';

export interface Controls {
  readonly create: Create;
  readonly state: TableState;
  readonly update: Update;
  readonly words: TableWords;
}

export function filterBox(
  { create, state, update, words }: Controls,
  inputEvent: string,
  rows: number,
): unknown {
  const input = create('input', {
    type: 'search',
    value: state.filter,
    [inputEvent]: ({ currentTarget }: { currentTarget: { value: string } }) =>
      update({ filter: currentTarget.value, page: 0 }),
  });
  return create(
    'div',
    { className: 'spanwise-filter' },
    create('label', null, create('span', null, words.filter), input),
    create('span', { role: 'status' }, state.filter.trim() ? words.rowStatus(rows) : null),
  );
}

export function columnList({ create, state, update, words }: Controls, grid: Grid): unknown {
  const { hiddenCols } = state;
  const isShown = (col: Col): boolean => !hiddenCols.includes(dottedName(col));
  const left = grid.cols.shown.filter(isShown).length;
  const boxes = grid.cols.shown.map((col) => {
    const name = dottedName(col);
    const input = create('input', {
      type: 'checkbox',
      checked: isShown(col),
      disabled: left === 1 && isShown(col),
      onChange: () => update({ hiddenCols: toggle(hiddenCols, name) }),
    });
    return create('label', { key: col.index }, input, titleOf(grid, col));
  });
  return create(
    'details',
    { className: 'spanwise-columns' },
    create('summary', null, words.columns),
    create('div', { role: 'group', 'aria-label': words.columns }, boxes),
  );
}

/** Its labels, or else the text of its hand-placed headers, or else its name. */
function titleOf(grid: Grid, col: Col): string {
  const labels = chainOf(col).map(({ label }) => textOf(label));
  const headers = headRows(grid)
    .map((row) => cellAt(row, col))
    .map((cell) => (cell?.header ? textOf(cell.content ?? cell.value) : ''));
  return (
    [...new Set(labels.some(Boolean) ? labels : headers)].filter(Boolean).join(' / ') ||
    dottedName(col)
  );
}

export function pager({ create, state, update, words }: Controls, pages: number): unknown {
  const button = (label: string, page: number): unknown => {
    const exists = page >= 0 && page < pages;
    // A disabled button would lose the focus on reaching the last page.
    return create(
      'button',
      { type: 'button', 'aria-disabled': `${!exists}`, onClick: () => exists && update({ page }) },
      label,
    );
  };
  return create(
    'div',
    { className: 'spanwise-pager', role: 'group', 'aria-label': words.pages },
    button(words.previous, state.page - 1),
    create('span', { role: 'status' }, words.pageStatus(state.page + 1, pages)),
    button(words.next, state.page + 1),
  );
}
