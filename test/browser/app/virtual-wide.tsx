import { Cell } from '#markers';
import { createElement, mount, StrictMode } from '#mount';
import { VirtualTable } from '#virtual';
import { focused, painted, region } from './page';

// Every cell says where it belongs. Columns differ in width, so each guess of one is wrong.
const range = (count) => Array.from({ length: count }, (_, at) => at);
const padding = (day) => '_'.repeat((day * 7) % 9);
const months = (count, more) =>
  range(count).map((month) => ({
    name: `m${month}`,
    label: `M${month}`,
    children: range(30).map((at) => {
      const day = month * 30 + at;
      return {
        name: `d${day}`,
        label: `D${day}`,
        field: ({ id }) => `${id}/${day}${padding(day)}`,
        ...more,
      };
    }),
  }));
const staff = (count) =>
  range(count).map((id) => ({ id, name: `N${id}`, ward: `W${Math.floor(id / 40)}` }));
const name = { name: 'name', header: true };
const rota = { data: staff(2000), rowKey: 'id', cols: [name, ...months(12)] };
const prose = {
  detail: ({ id }) => `Detail ${id} ${'of some length '.repeat(12)}`,
  notes: [{ content: 'Source' }],
};

const SCENES = {
  rota: () => rota,
  rtl: () => ({ ...rota, dir: 'rtl', selectable: true }),
  plain: () => ({ ...rota, className: undefined }),
  prose: () => ({ ...rota, ...prose, groupBy: 'ward', foldable: true }),
  few: () => ({ ...rota, ...prose, cols: [name, ...months(1)] }),
  empty: () => ({ ...rota, data: [], empty: 'Nobody' }),
  inputs: () => ({
    ...rota,
    sortable: true,
    cols: [name, ...months(2, { render: (text) => <input size={6} aria-label={text} /> })],
  }),
  buttons: () => ({
    ...rota,
    foldable: true,
    sortable: true,
    cols: [name, ...months(6), { name: 'ward' }, ...months(12).slice(6), { name: 'id' }],
  }),
  folds: () => ({ ...rota, foldable: true, dir: 'rtl' }),
  paper: () => ({ ...rota, selectable: true, printLimit: 20 }),
  // Runs of 25 days, which start on another day in each row.
  spans: () => ({
    cols: range(200).map((day) => ({ name: `d${day}`, label: `D${day}`, width: 60 })),
    children: range(30).flatMap((id) =>
      range(6).map((run) => (
        <Cell key={`${id} ${run}`} row={`r${id}`} col={`d${1 + id + run * 25}`} colSpan={25}>
          {`${id}/${1 + id + run * 25}`}
        </Cell>
      )),
    ),
  }),
};

const viewRef = { current: null };
const box = (element) => element.getBoundingClientRect();

/** What a reader sees. `x` counts from the side at which the table starts. */
function look() {
  const table = region().querySelector('table');
  const { clientLeft, clientWidth, clientHeight } = region();
  const { left, top } = box(region());
  const isRtl = getComputedStyle(table).direction === 'rtl';
  const edge = left + clientLeft + (isRtl ? clientWidth : 0);
  const across = (rect) =>
    isRtl ? [edge - rect.right, edge - rect.left] : [rect.left - edge, rect.right - edge];
  const at = (x, y) => document.elementFromPoint(isRtl ? edge - x : edge + x, y)?.closest('td, th');
  const stub = Math.max(
    0,
    ...[...table.querySelectorAll('.spanwise-stub')].map((cell) => across(box(cell))[1]),
  );
  const isClear = (from, to) => from >= stub - 1 && to <= clientWidth + 1;
  const textAcross = (element) => {
    const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
    const selection = document.createRange();
    selection.selectNode(text);
    return across(box(selection));
  };
  const y = top + clientHeight * 0.6;
  const [groups, days] = [table.tHead.rows[0], [...table.tHead.rows].at(-1)];
  const room = (cell) =>
    Math.min(across(box(cell))[1], clientWidth) - Math.max(across(box(cell))[0], stub);
  const inSight = [...days.cells].filter(
    (cell) => !cell.matches('.spanwise-stub, .spanwise-lead') && room(cell) > 4,
  );
  const row = [...table.querySelectorAll('[data-index]')].find((one) => box(one).bottom > y);
  return {
    id: Number(row?.dataset.index),
    stub: row && at(stub - 5, box(row).bottom - 5)?.textContent,
    days: inSight.map((cell) => {
      const [from, to] = across(box(cell));
      const middle = (Math.max(from, stub) + Math.min(to, clientWidth)) / 2;
      const below = row && at(middle, box(row).bottom - 5);
      return {
        label: cell.textContent,
        x: from,
        width: Math.round(to - from),
        group: [...groups.cells].find((one) => across(box(one))[1] > middle && one.colSpan > 1)
          ?.textContent,
        text: below?.textContent.replaceAll('_', ''),
        indexes: [cell, below].map((one) => Number(one?.getAttribute('aria-colindex'))),
      };
    }),
    // Labels with room on the screen whose text is not in it.
    lost: [...table.querySelectorAll('caption, [colspan]')]
      .filter((cell) => cell.textContent && room(cell) > 120)
      .filter((cell) => {
        const [from, to] = textAcross(cell);
        return cell.matches('thead th') ? !isClear(from, to) : from < 0 || to > clientWidth;
      })
      .map((cell) => cell.textContent),
    count: Number(table.getAttribute('aria-colcount')),
    rendered: Math.max(...[...table.rows].map(({ cells }) => cells.length)),
    head: Math.round(box(table.tHead).height),
    scrolled: Math.abs(region().scrollLeft),
  };
}

async function scrollTo(x, top = region().scrollTop) {
  region().scrollTo(getComputedStyle(region()).direction === 'rtl' ? -x : x, top);
  await painted();
  return look();
}

Object.assign(window, {
  look,
  focused,
  painted,
  region,
  viewRef,
  sideways: (step) => scrollTo(Math.abs(region().scrollLeft) + step),
  down: (step) => scrollTo(Math.abs(region().scrollLeft), region().scrollTop + step),
  toShare: (share) => scrollTo(share * (region().scrollWidth - region().clientWidth)),
  show: (scene) => {
    const props = {
      caption: 'Rota',
      className: 'spanwise spanwise-sticky-head spanwise-sticky-stub',
      height: 400,
      viewRef,
      ...SCENES[scene](),
    };
    mount(null);
    mount(createElement(StrictMode, null, createElement(VirtualTable, props)));
    return painted();
  },
});
