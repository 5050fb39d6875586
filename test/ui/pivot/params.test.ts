import fc from 'fast-check';
import { stateFromParams, stateToParams } from 'spanwise/pivot';
import { expect, it } from 'vitest';

const EMPTY = stateFromParams('');

// Users have stored both forms. Neither may ever change.
const STORED_URL =
  'rows=region.city&cols=year&values=revenue.price%3Amean&in.city=St*.+Ann.*_null.*_%22%22&not.size=*_1*.5.*_true' +
  '&min.year=2025&max.year=2026&any.product=&as.revenue=change.year&order.city=desc&sort=desc.revenue.year.2026' +
  '&open=year&open=region.*_%7B%22other%22%3Atrue%7D&closed=year.2025';
const STORED_STATE = {
  rows: ['region', 'city'],
  cols: ['year'],
  values: ['revenue', 'price:mean'],
  filters: {
    city: { in: ['St. Ann', null, ''] },
    size: { not: [1.5, true] },
    year: { min: '2025', max: '2026' },
    product: {},
  },
  showAs: { revenue: { as: 'change', along: 'year' } },
  order: { city: 'desc' },
  sort: { keys: { year: '2026' }, value: 'revenue', direction: 'desc' },
  open: ['year', { region: { other: true } }],
  closed: [{ year: '2025' }],
};

it('reads and writes the first format of a state and of its URL', () => {
  expect(stateFromParams(STORED_URL)).toEqual(STORED_STATE);
  expect(`${stateToParams(STORED_STATE)}`).toBe(STORED_URL);
});

it('tells an empty pivot from a URL without a state', () => {
  const fallback = { rows: ['region'] };
  expect(stateFromParams('?tab=2', fallback)).toEqual({ ...EMPTY, ...fallback });
  expect(stateFromParams(stateToParams({}), fallback)).toEqual(EMPTY);
});

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...'.*_&=+% "\n\\aé1'), maxLength: 5 }),
  fc.constantFrom('null', 'rows', 'constructor'),
);
const key = fc.oneof(text, fc.constantFrom(null, true, 0, -1.5, 1e21));
const byName = (value, minKeys = 0) => fc.dictionary(text, value, { minKeys, maxKeys: 3 });
const keys = (minKeys) => byName(fc.oneof(key, fc.record({ subtree: text })), minKeys);
const bound = fc.oneof(text, fc.integer());
const direction = fc.constantFrom('asc', 'desc');

it('brings any state back from its URL', () => {
  const filter = { in: fc.array(key), not: fc.array(key), min: bound, max: bound };
  const states = fc.record({
    rows: fc.array(text),
    cols: fc.array(text),
    values: fc.array(text),
    filters: byName(fc.record(filter, { requiredKeys: [] })),
    showAs: byName(fc.record({ as: fc.constant('change'), along: text }, { requiredKeys: ['as'] })),
    order: byName(direction),
    sort: fc.oneof(fc.constant(false), fc.record({ keys: keys(0), value: text, direction })),
    open: fc.array(fc.oneof(text, keys(1))),
    closed: fc.array(keys(1)),
  });
  fc.assert(
    fc.property(states, (state) => {
      expect(stateFromParams(`${stateToParams(state)}`)).toEqual(state);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('reads a hand-written decimal whole', () => {
  expect(stateFromParams('rows=&min.price=9.5').filters).toEqual({ price: { min: '9.5' } });
});

it('drops only the damaged parts of a URL', () => {
  expect(stateFromParams('rows=a.*_{.b&sort=up.x&as.x=pie&open=a.b.c&in.__proto__=x')).toEqual({
    ...EMPTY,
    rows: ['a', 'b'],
    filters: JSON.parse('{ "__proto__": { "in": ["x"] } }'),
  });
});
