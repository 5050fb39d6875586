import { createElement, mount, StrictMode } from '#mount';
import { VirtualTable } from '#virtual';
import { answer } from '../../support/backend';
import { painted, region } from './page';

const order = (id) => ({ id, shop: `S${Math.floor(id / 250)}`, sold: id % 10 });
const range = (start, end) =>
  Array.from({ length: Math.max(end - start, 0) }, (_, at) => start + at);
const orders = range(0, 5000).map(order);

const requests = [];
const server = { delay: 30, fails: false, open: 0, scrolls: 0 };
const sourceOf = (reply) => async (request) => {
  requests.push(request.start);
  server.open++;
  await new Promise((done) => setTimeout(done, server.delay));
  server.open--;
  if (server.fails) throw new Error('down');
  return reply(request);
};
const flat =
  (count) =>
  ({ start, end }) => ({ records: range(start, Math.min(end, count)).map(order) });
const grouped = {
  source: sourceOf((request) => answer(orders, request)),
  groupBy: 'shop',
  foldable: true,
};

const SCENES = {
  long: {
    source: sourceOf((request) => ({
      ...flat(200_000)(request),
      count: 200_000,
      totals: [{ sold: 900_000 }],
    })),
  },
  billion: { source: sourceOf((request) => ({ ...flat(1e9)(request), count: 1e9 })) },
  endless: { source: sourceOf(flat(330)) },
  grouped,
  outline: { ...grouped, outline: true },
  paged: { source: grouped.source, pageSize: 100, defaultState: { page: 2 } },
};
const viewRef = { current: null };

/** The rows in sight, each with its index for a screen reader and its distance from the top. */
function look() {
  const box = region().getBoundingClientRect();
  const rows = [...region().querySelectorAll('tbody tr:not([aria-hidden])')].flatMap((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    const text = [...row.cells].map((cell) => cell.textContent).join('|');
    return bottom > box.top && top < box.bottom
      ? { text, top: Math.round(top), index: Number(row.ariaRowIndex) }
      : [];
  });
  const table = region().querySelector('table');
  return {
    rows,
    count: Number(table.ariaRowCount),
    foot: table.tFoot.textContent,
    held: viewRef.current.records.length,
  };
}

async function settled() {
  do await new Promise((done) => setTimeout(done, 200));
  while (server.open || region().querySelector('[aria-busy]'));
  await painted();
  return look();
}

function toShare(share) {
  region().scrollTop = share * (region().scrollHeight - region().clientHeight);
  return painted();
}

Object.assign(window, { requests, server, look, painted, settled, toShare, region, viewRef });
Object.assign(window, {
  show(scene) {
    const props = {
      ...{
        className: 'spanwise',
        height: 400,
        rowKey: 'id',
        viewRef,
        onScroll: () => server.scrolls++,
      },
      cols: ['id', { name: 'sold', total: 'sum' }],
      ...SCENES[scene],
    };
    mount(createElement(StrictMode, null, createElement(VirtualTable, props)));
    return painted().then(settled);
  },
});
