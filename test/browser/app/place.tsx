import { InteractiveTable } from '#interactive';
import { Table } from '#markers';
import { mount } from '#mount';
import { painted, region } from './page';

const STICKY = 'spanwise spanwise-sticky-head spanwise-sticky-foot spanwise-sticky-stub';
const years = [2021, 2022, 2023, 2024, 2025];
const months = 'Jan Feb Mar Apr May Jun'.split(' ');
const names = ['Mill', 'Bar', 'Hotel Lumen', 'The Long Harbour Café and Rooms'];
const data = Array.from({ length: 72 }, (_, id) => ({
  id,
  region: ['North', 'South', 'East'][Math.floor(id / 24)],
  city: `Town ${Math.floor(id / 12)}`,
  name: names[Math.floor(id / 20)],
  day: new Date(2026, 8, 1 + id),
  amount: 7 ** (id / 9),
}));
const link = (_, { id }) => <a href="#top">Order {id} in full</a>;
const wide = years.map((year) => ({
  name: `${year}`,
  children: months.map((name, at) => ({
    name,
    field: 'id',
    total: 'sum',
    render: at ? undefined : (value, record) => (record ? link(value, record) : value),
  })),
}));
const report = {
  data,
  rowKey: 'id',
  groupBy: ['region', 'city'],
  cols: wide,
  caption: 'Orders',
  notes: [{ content: 'Source: the ledger' }],
  detail: ({ id }) => id === 1 && 'Deliver before nine',
  className: STICKY,
  style: { '--spanwise-max-height': '400px' },
  scroll: true,
};
const list = {
  data,
  cols: [
    'id',
    { name: 'name', filter: 'text' },
    { name: 'day', filter: 'range', format: { dateStyle: 'long' } },
    { name: 'amount', format: { maximumFractionDigits: 0 } },
  ],
  className: 'spanwise spanwise-sticky-head',
  pageSizes: [20, 40],
};
const all = { sortable: true, foldable: true, selectable: true, hideable: true, filterable: true };

const SCENES = {
  plain: (props) => <Table {...report} {...props} />,
  interactive: (props) => <InteractiveTable {...report} {...all} {...props} />,
  list: (props) => <InteractiveTable {...list} {...props} />,
  phone: () => (
    <InteractiveTable
      className="spanwise"
      style={{ whiteSpace: 'nowrap' }}
      data={data.slice(-2)}
      cols={['id', { name: 'name', priority: 1 }, { name: 'day', priority: 2 }, 'amount']}
      detail={() => `${'Deliver before nine. '.repeat(9)}${'x'.repeat(90)}`}
      sortable
    />
  ),
};

const box = (element) => element.getBoundingClientRect();
const inTable = (selector) => [...document.querySelectorAll(`table ${selector}`)];

/** Whether nothing lies on top of an element's text, and all of that is within the region. */
function isRead(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  range.selectNode(walker.nextNode());
  const { left, right, top, bottom } = range.getClientRects()[0];
  const isOnTop = (x) => element.contains(document.elementFromPoint(x, (top + bottom) / 2));
  return isOnTop(left + 1) && isOnTop(right - 1);
}

/** The part of the region that nothing sticks to. */
function free() {
  const { left, top } = box(region());
  const stub = inTable('thead .spanwise-stub-end')[0];
  return {
    left: stub ? box(stub).right : left,
    right: left + region().clientWidth,
    top: Math.max(top, box(inTable('thead')[0]).bottom),
    bottom: Math.min(top + region().clientHeight, box(inTable('tfoot')[0]).top),
  };
}

/** Scrolls in steps, and counts the labels that should be read and lists those that cannot be. */
async function sweep(axis, selector) {
  const [from, to, room] =
    axis === 'scrollLeft'
      ? ['left', 'right', selector === 'caption' ? -Infinity : 110]
      : ['top', 'bottom', 60];
  const [lost, end] = [new Set(), axis === 'scrollLeft' ? 'scrollWidth' : 'scrollHeight'];
  let seen = 0;
  for (let at = 0; at < region()[end]; at += 97) {
    region()[axis] = at;
    const view = free();
    for (const cell of inTable(selector)) {
      if (Math.min(box(cell)[to], view[to]) - Math.max(box(cell)[from], view[from]) < room)
        continue;
      seen++;
      if (!isRead(cell)) lost.add(cell.textContent);
    }
  }
  region()[axis] = 0;
  return { seen, lost: [...lost] };
}

async function isFocusClear() {
  await painted();
  const element = document.activeElement;
  const { left, right, top, bottom } = element.getClientRects()[0];
  const isOnTop = (x, y) => element.contains(document.elementFromPoint(x, y));
  return isOnTop(left + 4, top + 4) && isOnTop(right - 4, bottom - 4);
}

function smallestTarget() {
  const sizes = [...document.querySelectorAll('#app :is(button, input, select, summary)')]
    .filter((control) => control.checkVisibility())
    .map((control) => Math.min(box(control).width, box(control).height));
  return Math.round(Math.min(...sizes));
}

Object.assign(window, {
  show(scene, props) {
    mount(null);
    mount(SCENES[scene](props));
    return painted();
  },
  press(text) {
    [...document.querySelectorAll('button')].find((one) => one.textContent === text).click();
    return painted();
  },
  edges: () => inTable('thead tr:first-child th').map((cell) => box(cell).right),
  headings: () =>
    inTable('.spanwise-heading th')
      .filter((cell) => box(cell).top < free().top + 50 && isRead(cell))
      .map((cell) => cell.textContent),
  ...{ box, free, inTable, isFocusClear, isRead, painted, region, smallestTarget, sweep },
});
