import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { h, render } from 'preact';
import { act } from 'preact/test-utils';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { expect, it, onTestFinished, vi } from 'vitest';
import { sketch, slotsOf } from '../../support/read';
import { throughJson } from '../../support/through-json';

// The table with all records in memory is the specification. The values are such that no collation
// and no format makes a difference: the manual lists those that do.

const COLUMNS = {
  id: 'int',
  region: 'text',
  size: 'int',
  'a"; --': 'text',
  note: 'text',
  day: 'date',
  at: 'moment',
  units: 'int',
  price: 'decimal',
  share: 'float',
  serial: 'bigint',
  parent: 'int',
};

const oneOf = (...values) => fc.constantFrom(...values);
const orNull = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { freq, nil: undefined });
const seldom = (arbitrary, nil?) => fc.oneof({ arbitrary: fc.constant(nil), weight: 3 }, arbitrary);
const defined = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

const DAYS = ['2020-12-31', '2021-01-01', '2021-03-28', '2021-04-01'];
const REGIONS = ['East', 'Kraków', "O'Brien", 'St. Ives'];
const moment = fc
  .tuple(oneOf(...DAYS), oneOf(-9, -0.5, 0, 3, 23.5))
  .map(([day, hours]) => new Date(Date.parse(day) + hours * 3_600_000));

const record = fc.record({
  region: orNull(oneOf('', ...REGIONS)),
  size: orNull(oneOf(-1, 0, 2, 10)),
  'a"; --': orNull(oneOf('x', 'y', 'z')),
  note: orNull(
    oneOf('', ' ', 'Apple pie', 'Blåbær 50%', 'Fig_roll', 'Große Torte', 'Pear \\ plum'),
  ),
  day: orNull(oneOf(...DAYS)),
  at: orNull(moment),
  units: orNull(fc.integer({ min: -5, max: 20 })),
  price: orNull(fc.tuple(fc.nat(120), oneOf('.25', '.75')).map((parts) => parts.join(''))),
  share: orNull(oneOf(0.25, -1.5, 3, 1024.125, Number.NaN)),
  serial: orNull(oneOf(7, 9007199254740992n, 9007199254740993n)),
});
const records = fc
  .array(record, { minLength: 1, maxLength: 30, size: 'max' })
  .map((all) => all.map((one, index) => ({ ...one, id: 7 + index })));

const total = maybe(oneOf('sum', 'mean', 'median', 'min', 'max', 'count', 'countDistinct'));
const cols = fc.tuple(total, total, total, maybe(oneOf('count', 'countDistinct'))).map((totals) => [
  'id',
  { name: 'region', filter: 'select' },
  { name: 'code', field: 'a"; --', filter: 'text' },
  { name: 'note', filter: 'text', total: totals[3] },
  { name: 'day', filter: 'range' },
  { name: 'at', filter: 'range', format: (date) => new Date(date).toISOString() },
  {
    name: 'sold',
    children: [
      { name: 'units', field: 'units', filter: 'range', total: totals[0] },
      { name: 'price', field: 'price', filter: 'range', total: totals[1] },
    ],
  },
  { name: 'share', filter: 'select', total: totals[2] },
  { name: 'serial', filter: 'select' },
]);
const NAMES = [
  'id',
  'region',
  'code',
  'note',
  'day',
  'at',
  'sold.units',
  'sold.price',
  'share',
  'serial',
];

const order = maybe(oneOf('asc', 'desc'));
const groupField = fc.oneof(
  fc.record({ field: oneOf('region', 'size', 'a"; --', 'serial'), order }),
  fc.record({ field: oneOf('region'), order: oneOf(['St. Ives', 'Nowhere', 'East']) }),
  fc.record({ field: oneOf('day', 'at'), by: oneOf('year', 'quarter', 'month', 'week'), order }),
);
const props = fc.record({
  cols,
  groupBy: maybe(
    fc.uniqueArray(groupField, { minLength: 1, maxLength: 3, selector: (one) => one.field }),
    3,
  ),
  outline: seldom(oneOf(true)),
  subtotals: seldom(oneOf(false)),
  sortGroups: maybe(oneOf(true)),
  timeZone: maybe(oneOf('Europe/Oslo', 'America/Los_Angeles')),
  pageSize: oneOf(1, 3, 7, 50),
});

const WORDS = [
  'e',
  'S',
  'krakow',
  'ÆR',
  'ss',
  '%',
  '_',
  '\\',
  "'",
  '1',
  '.25',
  '2021',
  'q1',
  'miss',
];
const words = fc.array(oneOf(...WORDS), { minLength: 1, maxLength: 2 }).map((all) => all.join(' '));
const range = (end) => fc.record({ min: maybe(end), max: maybe(end) }).map(defined);
const colFilter = fc.oneof(
  fc.record({ region: oneOf(' ', 'Nowhere', ...REGIONS) }),
  fc.record({ code: oneOf('X', ' ') }),
  fc.record({ note: words }),
  fc.record({ day: range(oneOf(...DAYS)) }),
  fc.record({ at: range(oneOf(...DAYS)) }),
  fc.record({ 'sold.units': range(oneOf(0, '3', 7.5, 15)) }),
  fc.record({ 'sold.price': range(oneOf(20.25, '90')) }),
  fc.record({ share: oneOf(' ', '3', '0.25') }),
  fc.record({ serial: oneOf('7', '9007199254740993') }),
);
const FOLDS = [
  ...REGIONS,
  'St\\. Ives',
  '(missing)',
  '(empty)',
  '2',
  'x',
  '7',
  '2021',
  '2021-Q1',
  '2021-01',
];
const state = fc.record({
  sort: fc.uniqueArray(
    fc.record({ col: oneOf(':labels', ...NAMES), direction: oneOf('asc', 'desc') }),
    {
      maxLength: 3,
      selector: ({ col }) => col,
    },
  ),
  filter: seldom(words, ''),
  colFilters: seldom(fc.array(colFilter, { maxLength: 2 }), []).map((all) =>
    Object.assign({}, ...all),
  ),
  page: oneOf(0, 0, 1, 2, 5),
  hiddenCols: fc.subarray(NAMES, { maxLength: 3 }),
  foldedRows: fc.array(
    fc.array(oneOf(...FOLDS), { minLength: 1, maxLength: 2 }).map((path) => path.join('.')),
    { maxLength: 8 },
  ),
});

/** What a reader sees: the cells with their spans and their choices, and the counts around them. */
function shownIn(container) {
  slotsOf(container);
  const texts = (selector) =>
    Array.from(container.querySelectorAll(selector), (one) => one.textContent);
  return {
    rows: sketch(container).split(' / '),
    status: texts('[role=status], [role=alert]').filter(Boolean),
  };
}

/** Takes a table with a source and one with `data` through the states. Gives the number of rows seen. */
async function compare(serve, data, options, states, parts = ['rows', 'status']) {
  const failures = [];
  const source = (request) =>
    serve(throughJson(request)).then(throughJson, (error) => {
      failures.push(error);
      throw error;
    });
  const [local, remote] = [0, 1].map(() => document.createElement('div'));
  const shared = { ...options, rowKey: 'id', sortable: true, filterable: true, foldable: true };
  let rowsSeen = 0;
  try {
    for (const state of states) {
      act(() => {
        render(h(InteractiveTable, { ...shared, state, data }), local);
        render(h(InteractiveTable, { ...shared, state, source }), remote);
      });
      const isLoaded = () => expect(remote.querySelectorAll('[aria-busy=true]').length).toBe(0);
      await vi.waitFor(isLoaded, { interval: 2, timeout: 60_000 });
      if (failures.length) throw failures[0];
      for (const part of parts) expect(shownIn(remote)[part]).toEqual(shownIn(local)[part]);
      rowsSeen += local.querySelectorAll('tbody tr').length;
    }
  } finally {
    for (const container of [local, remote]) render(null, container);
  }
  return rowsSeen;
}

/** Each random table goes through three states. */
async function check(numRuns, arbitraries, run) {
  vi.stubGlobal('document', new JSDOM().window.document);
  onTestFinished(() => vi.unstubAllGlobals());
  let rowsSeen = 0;
  const property = fc.asyncProperty(
    ...arbitraries,
    fc.tuple(state, state, state),
    async (...given) => {
      rowsSeen += await run(...given);
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 23), numRuns, endOnFailure: true });
  // Filters that left nothing would make any two tables the same.
  expect(rowsSeen).toBeGreaterThan(numRuns * 6);
}

/** `runs` is the number of random tables. */
export function testSameTable(engineOf, runs) {
  async function serving(rows, options) {
    await engineOf().create('shown', COLUMNS, rows.toReversed());
    return engineOf()
      .source({ from: 'shown' })
      .records({ ...options, rowKey: 'id' });
  }

  it(
    'shows with a source what a table shows with all records, in random states',
    () =>
      check(runs, [records, props], async (data, options, states) => {
        const { cols, groupBy } = options;
        return compare(await serving(data, { cols, groupBy }), data, options, states);
      }),
    600_000,
  );

  const tree = fc.record({ cols, totalRecords: oneOf('all', 'leaves', 'roots') });
  it(
    'shows with a source what a tree shows with all records, once it is open',
    () =>
      check(Math.max(3, runs >> 3), [records, tree], async (all, options, states) => {
        const rows = all
          .slice(0, 12)
          .map((one, at) => ({ ...one, parent: at < 3 ? null : all[(at % 5) % at].id }));
        const below = (parent) =>
          rows
            .filter((one) => one.parent === parent)
            .map((one) => ({ ...one, parts: below(one.id) }));
        const shared = { ...options, childRows: 'parts' };
        const serve = await serving(rows, { ...shared, parentKey: 'parent' });
        const opened = rows.map(({ id }) => `${id}`);
        const open = states.map((one) => ({ ...one, page: 0, foldedRows: [], opened }));
        // The count of a source's tree is that of its top.
        return compare(serve, below(null), shared, open, ['rows']);
      }),
    600_000,
  );
}
