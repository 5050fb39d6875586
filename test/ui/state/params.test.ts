import fc from 'fast-check';
import { expect, it } from 'vitest';
import { stateFromParams, stateToParams } from '../../../src/ui/state/params';

const DEFAULTS = stateFromParams('');

it('writes only what differs from the defaults', () => {
  const state = {
    ...DEFAULTS,
    filter: 'red oak',
    sort: [{ col: 'price', direction: 'desc' }],
    colFilters: { city: 'Oslo', price: { min: 10 } },
    page: 2,
  };
  expect(`${stateToParams(state)}`).toBe('q=red+oak&sort=-price&f.city=Oslo&min.price=10&page=3');
  expect(`${stateToParams(DEFAULTS)}`).toBe('');
});

it('reads back whatever it wrote', () => {
  const name = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.constantFrom('-a', '+a', 'a.b', '__proto__'),
  );
  const names = fc.array(name, { maxLength: 3 });
  const states = fc.record({
    filter: fc.string(),
    sort: fc.array(fc.record({ col: name, direction: fc.constantFrom('asc', 'desc') })),
    colFilters: fc.dictionary(
      name,
      fc.oneof(name, fc.record({ min: fc.integer(), max: fc.constant('2026-01-31') })),
    ),
    ...{
      page: fc.nat(999),
      pageSize: fc.nat(99),
      hiddenCols: names,
      foldedRows: names,
      foldedCols: names,
    },
    ...{ expanded: names, opened: names, selected: fc.array(name, { minLength: 1 }) },
    selectedAll: fc.record({ of: name, except: names }),
  });
  fc.assert(
    fc.property(states, (state) => {
      expect(stateFromParams(`?${stateToParams(state)}`)).toEqual(state);
    }),
    { seed: 1 },
  );
});

it.each([
  'page=-3&size=1e99&sort=&other=1',
  'page=Infinity&min.a=&%E0%A4%A',
  null,
  { page: {}, q: undefined },
])('gives the defaults for %j', (params) => expect(stateFromParams(params)).toEqual(DEFAULTS));

it("reads a router's object", () => {
  expect(stateFromParams({ hide: ['a', 'b'], page: '2' })).toMatchObject({
    hiddenCols: ['a', 'b'],
    page: 1,
  });
});

it.each([
  ['sort=sold&direction=desc', 'sold desc'],
  ['#sort=sold&direction=DESC', 'sold desc'],
  [{ sort: ['shop', 'sold'], direction: ['asc', 'desc'] }, 'shop asc, sold desc'],
  ['sort=sold&direction=north', 'sold asc'],
  ['sort=-sold&direction=asc', 'sold desc'],
  ['direction=desc', ''],
])('reads the sort of the link %j', (params, expected) => {
  const keys = stateFromParams(params).sort.map(({ col, direction }) => `${col} ${direction}`);
  expect(keys.join(', ')).toBe(expected);
});
