import { createElement, mount, StrictMode } from '#mount';
import { VirtualTable } from '#virtual';
import { focused, painted, region } from './page';

// Every record says where it belongs, so a row in sight can be checked without the library.
const record = (id) => ({
  id,
  region: `R${Math.floor(id / 500)}`,
  city: `C${Math.floor(id / 50)}`,
  sold: id % 97,
});
const records = (count) => Array.from({ length: count }, (_, id) => record(id));
const grouped = {
  groupBy: ['region', 'city'],
  cols: ['id', { name: 'sold', total: 'sum' }],
};
const lines = (id) => <div style={{ height: `${20 + ((id * 7) % 5) * 15}px` }}>x</div>;

const SCENES = {
  grouped: () => ({ data: records(20_000), ...grouped }),
  uneven: () => ({
    data: records(20_000),
    ...grouped,
    cols: [...grouped.cols, { name: 'text', render: (_, { id }) => lines(id) }],
    detail: ({ id }) => id % 3 === 0 && lines(id + 1),
  }),
  outline: () => ({ data: records(20_000), ...grouped, outline: true }),
  plain: () => ({ data: records(20_000), ...grouped, className: undefined }),
  inputs: () => ({
    data: records(300_000),
    ...grouped,
    cols: [
      ...grouped.cols,
      { name: 'note', render: (_, { id }) => <input aria-label={`${id}`} /> },
    ],
  }),
  wide: () => ({
    data: records(20_000).with(12_345, { ...record(12_345), id: 1_234_567_890_123 }),
    ...grouped,
  }),
  million: () => ({
    data: records(1_000_000),
    ...grouped,
    cols: [...grouped.cols, ...[...'abcdefgh'].map((name) => ({ name, field: 'sold' }))],
  }),
  sorted: () => ({
    data: records(5000),
    cols: grouped.cols,
    state: { sort: [{ col: 'sold', direction: 'asc' }] },
  }),
  priorities: () => ({
    data: records(5000),
    cols: [
      ...grouped.cols,
      ...[1, 2].map((priority) => ({
        name: `wide${priority}`,
        priority,
        render: (_, { id }) => <div style={{ width: '300px' }}>{`${priority}:${id}`}</div>,
      })),
    ],
  }),
  outlineOfBoxes: () => ({ data: records(5000), ...grouped, outline: true, selectable: true }),
  controls: () => ({
    data: records(5000),
    ...grouped,
    detail: ({ id }) => lines(id),
    sortable: true,
    filterable: true,
    foldable: true,
    selectable: true,
    expandable: true,
  }),
};

const viewRef = { current: null };
let props = {};

async function update(change) {
  props = { ...props, ...change };
  mount(createElement(StrictMode, null, createElement(VirtualTable, props)));
  await painted();
}

/** What a reader sees: for each line of the screen the cells there, going by the boxes alone. */
function look() {
  const frame = region().getBoundingClientRect();
  const table = region().querySelector('table');
  const box = (element) => element.getBoundingClientRect();
  const sticks = (part) => getComputedStyle(part).position === 'sticky';
  const top = Math.max(sticks(table.tHead) ? box(table.tHead).bottom : 0, frame.top);
  const bottom = Math.min(box(table.tFoot).top, frame.top + region().clientHeight);
  const inSight = (element) => box(element).bottom > top + 1 && box(element).top < bottom - 1;
  const labels = [...table.querySelectorAll('tbody th')];
  const stuck = [...table.querySelectorAll('.spanwise-stuck')];
  return {
    rows: [...table.querySelectorAll('tbody > tr')].filter(inSight).map((row) => {
      const middle = (box(row).top + box(row).bottom) / 2;
      return {
        index: Number(row.getAttribute('aria-rowindex')),
        y: box(row).top - top,
        height: box(row).height,
        isStuck: stuck.includes(row),
        kind: row.hasAttribute('data-spacer')
          ? 'spacer'
          : /detail|subtotal/.exec(row.className)?.[0],
        cells: [...row.querySelectorAll('td:not(.spanwise-lead, :empty)')].map(
          (cell) => cell.textContent,
        ),
        labels: labels
          .filter((label) => box(label).top < middle && box(label).bottom > middle)
          .map((label) => label.textContent),
      };
    }),
    // Labels with room on the screen whose text is not in it.
    lost: labels
      .filter((label) => Math.min(box(label).bottom, bottom) - Math.max(box(label).top, top) > 45)
      .filter((label) => label.rowSpan > 1 && box(label.firstElementChild).top < top)
      .map((label) => label.textContent),
    head: box(table.tHead).top - frame.top,
    foot: frame.top + region().clientHeight - box(table.tFoot).bottom,
    widths: [...table.tHead.rows[0].cells].map((cell) => Math.round(box(cell).width)),
    heights: [...table.querySelectorAll('[data-index]')].map((row) => Math.round(box(row).height)),
    count: Number(table.getAttribute('aria-rowcount')),
    rendered: table.rows.length,
  };
}

async function scrollTo(top) {
  region().scrollTop = top;
  await painted();
  return look();
}

Object.assign(window, {
  look,
  focused,
  painted,
  region,
  update,
  record,
  viewRef,
  scrollTo,
  data: () => props.data,
  scrollBy: (step) => scrollTo(region().scrollTop + step),
  scrollToShare: (share) => scrollTo(share * (region().scrollHeight - region().clientHeight)),
  show: (name) =>
    update({
      caption: 'Sales',
      className: 'spanwise spanwise-sticky-head spanwise-sticky-foot',
      height: 500,
      rowKey: 'id',
      viewRef,
      ...SCENES[name](),
    }),
});
