import { createElement, mount, StrictMode } from '#mount';
import { PivotTable } from '#pivot';
import { painted, region } from './page';

const sales = [
  ['North', 'Oslo', 'Chairs', '2025-03-01', 10],
  ['North', 'Oslo', 'Desks', '2026-03-01', 20],
  ['North', 'Umeå', 'Chairs', '2026-07-01', 40],
  ['South', 'Naples', 'Desks', '2025-07-01', 100],
  ['South', 'Porto', 'Chairs', '2026-11-01', 200],
].map(([region, city, product, day, revenue]) => ({ region, city, product, day, revenue }));

const model = {
  fields: ['region', 'city', 'product', { name: 'year', field: 'day', by: 'year' }],
  values: ['revenue', { name: 'orders' }],
};

const SCENES = {
  sales: () => ({
    ...model,
    data: sales,
    defaultState: { rows: ['region', 'city'], cols: ['year'], values: ['revenue'] },
  }),
  // Each value says where it belongs, so a cell in sight can be checked without the library.
  large: () => ({
    fields: ['y', 'x'],
    values: ['place'],
    data: Array.from({ length: 1500 * 120 }, (_, at) => {
      const [y, x] = [Math.floor(at / 120), at % 120];
      return { y, x, place: y * 1000 + x };
    }),
    defaultState: { rows: ['y'], cols: ['x'] },
  }),
};

const viewRef = { current: null };
const textsOf = (selector) =>
  Array.from(document.querySelectorAll(selector), ({ textContent }) => textContent);

function look() {
  const zones = Array.from(document.querySelectorAll('[data-zone]'), ({ dataset: { zone } }) => [
    zone,
    textsOf(`[data-zone=${zone}] .spanwise-chip`).join(),
  ]);
  const { ariaLabel, textContent } = document.activeElement;
  return {
    ...Object.fromEntries(zones),
    table: Array.from(region().querySelectorAll('tbody tr, tfoot tr'), ({ cells }) =>
      Array.from(cells, (cell) => cell.textContent).join('|'),
    ).join(' / '),
    focus: ariaLabel ?? textContent,
    said: textsOf('.spanwise-pivot > [aria-live]').join(),
  };
}

/** The value at some points of the region, with the headers that are drawn beside and above it. */
function probe() {
  region().scrollIntoView();
  const { left, top, width, height } = region().getBoundingClientRect();
  const head = region().querySelector('thead').getBoundingClientRect();
  const textAt = (x, y) => document.elementFromPoint(x, y).closest('td, th').textContent;
  return [0.3, 0.55, 0.8].map((share) => {
    const [x, y] = [left + share * width, top + share * height];
    return [textAt(left + 5, y), textAt(x, head.top + 5), textAt(x, y)].map(Number);
  });
}

let props = {};

function update(change) {
  props = { ...props, ...change };
  mount(createElement(StrictMode, null, createElement(PivotTable, props)));
  return painted();
}

const downloads = [];
const { createObjectURL } = URL;
URL.createObjectURL = (blob) => downloads.push(blob) && createObjectURL(blob);
HTMLAnchorElement.prototype.click = () => {};

Object.assign(window, {
  look,
  probe,
  painted,
  region,
  viewRef,
  downloads,
  update,
  show: (name, more) => update({ caption: 'Sales', viewRef, ...SCENES[name](), ...more }),
});
