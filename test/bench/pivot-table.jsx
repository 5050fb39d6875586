// A PivotTable on a million records. Each view is rendered into the page and laid out, while its baselines
// only compute their numbers.
import perspective from '@perspective-dev/client/inline';
import { pivot } from 'spanwise';
import { createRoot } from '#client';
import { PivotTable } from '#spanwise/pivot';
import { checkEqual, median, medians } from './measure.js';

const COUNT = 1_000_000;

function makeSales() {
  let seed = 1;
  const below = (count) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % count;
  };
  const named = (word, count) =>
    Array.from({ length: count }, (_, at) => `${word} ${`${at}`.padStart(2, '0')}`);
  const [regions, cities, products, customers] = [
    named('Region', 10),
    named('City', 100),
    named('Product', 20),
    named('Customer', 100_000),
  ];
  const days = Array.from({ length: 1461 }, (_, at) =>
    new Date(Date.UTC(2023, 0, 1 + at)).toISOString().slice(0, 10),
  );
  return Array.from({ length: COUNT }, () => {
    const city = below(100);
    return {
      region: regions[city % 10],
      city: cities[city],
      product: products[below(20)],
      customer: customers[below(100_000)],
      day: days[below(1461)],
      revenue: below(100_000) / 100,
    };
  });
}

const fields = [
  'region',
  'city',
  'product',
  'customer',
  { name: 'year', field: 'day', by: 'year' },
];
const values = ['revenue'];
const FIRST = { rows: ['region'], cols: ['year'] };
const SECOND = { rows: ['product'], cols: ['region'] };

/** The limit: one loop over columns that are coded already. */
function byHand(records) {
  const code = (field) => {
    const keys = [...new Set(records.map((record) => record[field]))].sort();
    const codes = new Map(keys.map((key, at) => [key, at]));
    return [Int32Array.from(records, (record) => codes.get(record[field])), keys.length];
  };
  const [[rows, height], [cols, width]] = [code('product'), code('region')];
  const cents = Float64Array.from(records, ({ revenue }) => Math.round(revenue * 100));
  return () => {
    const sums = new Float64Array(height * width);
    for (let at = 0; at < COUNT; at++) sums[rows[at] * width + cols[at]] += cents[at];
    return sums;
  };
}

globalThis.timePivotTable = async (rounds, styles) => {
  document.head.appendChild(document.createElement('style')).textContent = styles;
  const records = makeSales();
  const container = document.body.appendChild(document.createElement('div'));
  const { render, flush } = createRoot(container);
  const viewRef = { current: null };
  const laidOut = (change) => {
    change();
    return container.offsetHeight;
  };
  const mount = (defaultState = FIRST) =>
    laidOut(() =>
      render(<PivotTable data={records} {...{ fields, values, defaultState, viewRef }} />),
    );
  const update = (state) => laidOut(() => flush(() => viewRef.current.update(state)));
  const idle = () => new Promise((done) => setTimeout(done, 50));
  const remount = async (...states) => {
    render(null);
    mount();
    for (const state of states) update(state);
    await idle();
  };

  /** For each drop, the longest time for which no timer could run. */
  const longestTasks = [];
  async function dropCustomers() {
    let [last, longest] = [performance.now(), 0];
    update({ rows: ['customer'] });
    do {
      await new Promise((done) => setTimeout(done));
      laidOut(() => {});
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    } while (!container.textContent.includes('Customer 00'));
    longestTasks.push(longest);
  }

  const worker = await perspective.worker();
  const load = () => worker.table(records);
  const viewOf = async (table, config) => {
    const view = await table.view({ columns: ['revenue'], ...config });
    const columns = await view.to_columns();
    await view.delete();
    return columns;
  };
  const peerFirst = {
    group_by: ['region'],
    split_by: ['year'],
    expressions: { year: `bucket("day", 'Y')` },
  };
  const peerSecond = { group_by: ['product'], split_by: ['region'] };
  const table = await load();
  const fresh = () => pivot(records, { ...SECOND, values, totals: true });
  const loop = byHand(records);

  await remount(SECOND);
  const inCents = (list) => Array.from(list, (one) => Math.round(one * 100)).join();
  const shown = [...container.querySelectorAll('tbody tr')].flatMap((row) =>
    [...row.querySelectorAll('td')].slice(0, -1).map(({ textContent }) => Number(textContent)),
  );
  const { __ROW_PATH__, ...peer } = await viewOf(table, peerSecond);
  checkEqual('The loop', inCents(shown), loop().join());
  checkEqual(
    'Perspective',
    inCents(shown),
    inCents(__ROW_PATH__.slice(1).flatMap((_, y) => Object.values(peer).map((col) => col[y + 1]))),
  );

  let loaded;
  const first = await medians(
    {
      ours: { prepare: () => render(null), run: () => mount() },
      perspective: {
        prepare: () => loaded?.delete(),
        async run() {
          loaded = await load();
          return viewOf(loaded, peerFirst);
        },
      },
    },
    3,
    { warmUp: 1 },
  );
  const later = await medians(
    {
      rearrange: { prepare: () => remount(SECOND, FIRST), run: () => update(SECOND) },
      newField: { prepare: () => remount(), run: () => update(SECOND) },
      manyMembers: { prepare: () => remount(), run: dropCustomers },
      perspective: () => viewOf(table, peerSecond),
      fresh,
      loop,
    },
    rounds,
    { warmUp: 2 },
  );
  return {
    first,
    later,
    longestTask: median(longestTasks),
  };
};
