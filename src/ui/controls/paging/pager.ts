import type { Stage } from '../../interactive/control.js';
import { input, labelled, select, toolButton } from '../../interactive/kit.js';
import type { Server } from '../server/server.js';
import { range } from './range.js';
import type { Paging } from './types.js';

export function pager(stage: Stage<Paging & Server>, pages: number, size: number): unknown {
  const { create, state, update, words } = stage;
  const sizes = stage.options.pageSizes;
  const exists = (page: number): boolean => Number.isInteger(page) && page >= 0 && page < pages;
  const goTo = (page: number): void => void (exists(page) && update({ page }));
  const step = (label: string, page: number): unknown =>
    toolButton(stage, label, exists(page), () => goTo(page));
  const clear = ({ target }: { target: { value: string } }): void => {
    target.value = '';
  };
  // A page that exists is shown as it is typed. Enter takes any other number to the nearest one.
  const settle = ({ key, target }: { key: string; target: { value: string } }): void => {
    if (key !== 'Enter' || !target.value) return;
    const page = Math.max(1, Math.min(Math.trunc(Number(target.value)), pages));
    target.value = `${page}`;
    if (page - 1 !== state.page) goTo(page - 1);
  };
  const status = words.pageStatus(state.page + 1, pages);
  const jump = input(
    stage,
    { type: 'number', min: 1, max: pages, title: status, onBlur: clear, onKeyDown: settle },
    (text) => goTo(Number(text) - 1),
  );
  const choice =
    sizes &&
    select(
      stage,
      { value: `${size}` },
      [...new Set([...sizes, size])]
        .sort((a, b) => a - b)
        .map((one) => [`${one}`, stage.formatCount(one)]),
      // The first row of the page stays in sight.
      (chosen) =>
        update({
          pageSize: Number(chosen),
          page: Math.floor((state.page * size) / Number(chosen)),
        }),
    );
  return create(
    'div',
    { className: 'spanwise-pager', role: 'group', 'aria-label': words.pages },
    range(stage, size),
    step(words.previous, state.page - 1),
    create('span', { role: 'status' }, status),
    step(words.next, state.page + 1),
    pages > 2 ? labelled(stage, words.goToPage, jump) : null,
    choice ? labelled(stage, words.pageSize, choice) : null,
  );
}
