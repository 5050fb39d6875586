import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { act, InteractiveTable, renderToString } from '#framework';
import { start } from '../../support/start';
import '../../support/quiet';

const data = [
  { id: 'a', region: 'N', sold: 30, note: 'Fragile' },
  { id: 'b', region: 'N', sold: 10 },
  { id: 'c', region: 'S', sold: 20, note: 'Late' },
  { id: 'd', region: 'S', sold: 40 },
  { id: 'e', region: 'S', sold: 5 },
];
const props = {
  data,
  cols: ['id', { name: 'sold', total: 'sum', filter: 'range' }, { name: 'note', filter: 'text' }],
  groupBy: 'region',
  detail: ({ note }) => note,
  pageSizes: [10, 2],
  ...{ sortable: true, filterable: true, foldable: true, hideable: true },
  ...{ selectable: true, expandable: true },
};
const DEFAULTS = {
  sort: [],
  filter: '',
  page: 0,
  foldedRows: [],
  foldedCols: [],
  hiddenCols: [],
  selected: [],
  expanded: [],
  colFilters: {},
  pageSize: 0,
  selectedAll: false,
  opened: [],
};

const WAYS = {
  state: (state) => start({ ...props, state }),
  defaultState: (defaultState) => start({ ...props, defaultState }),
  update(change) {
    const table = start(props);
    act(() => table.view().update(change));
    return table;
  },
};

describe.each(Object.entries(WAYS))('through %s', (_, open) => {
  it('opens version 1', () => {
    const stored = JSON.parse(
      '{"sort":[{"col":"sold","direction":"desc"}],"filter":"0","page":0,"foldedRows":["N"],"foldedCols":[],"hiddenCols":["note"]}',
    );
    const table = open(stored);
    expect([table.body(), table.view().state]).toEqual([
      '| N | Subtotal | 40 / | S(r3) | d | 40 / | c | 20 / | Subtotal | 60',
      { ...DEFAULTS, ...stored },
    ]);
  });

  it('opens version 2', () => {
    const stored = JSON.parse(
      '{"sort":[{"col":"sold","direction":"asc"}],"filter":"","page":1,"foldedRows":[],"foldedCols":[],"hiddenCols":["note"],"selected":["c","b"],"expanded":["c"],"colFilters":{"sold":{"min":"20"}},"pageSize":2}',
    );
    const table = open(stored);
    expect([table.body(), table.box('c'), table.view().selected, table.view().state]).toEqual([
      '| S(r3) | c | 20 / | Late(c2) / | d | 40',
      'x',
      [data[1], data[2]],
      { ...DEFAULTS, ...stored },
    ]);
  });

  it('gives each damaged part its default, and keeps the others', () => {
    const table = open(
      JSON.parse(
        '{"sort":"amount","filter":"late","page":{},"foldedRows":"N","foldedCols":1,"hiddenCols":{"0":"id"},"selected":true,"expanded":"a","colFilters":["x"],"pageSize":-1}',
      ),
    );
    expect([table.ids(), table.view().state]).toEqual(['c', { ...DEFAULTS, filter: 'late' }]);
  });

  it('keeps what is whole within a part', () => {
    const table = open({
      sort: [null, 'id', { col: 'id', direction: 'up' }, { col: 'sold' }],
      selected: ['a', 7, null],
      colFilters: { note: null, sold: { min: 10, max: [] } },
      pageSize: 2,
      page: '1',
    });
    expect(table.view().state).toEqual({
      ...DEFAULTS,
      sort: [{ col: 'sold', direction: 'asc' }],
      selected: ['a', '7'],
      colFilters: { sold: { min: 10 } },
      pageSize: 2,
      page: 1,
    });
  });
});

it('draws a table whatever JSON its parts hold', () => {
  const json = fc.jsonValue({ maxDepth: 2 });
  const part = fc.oneof(
    json,
    fc.array(fc.record({ col: fc.oneof(fc.constant('sold'), json), direction: json })),
    fc.record({ sold: fc.record({ min: json, max: json }), note: json }),
  );
  const states = fc.record(Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, part])));
  fc.assert(
    fc.property(states, (state) => {
      expect(renderToString(<InteractiveTable {...props} state={state} />)).toContain('<tbody');
    }),
    { seed: 1, numRuns: 100 },
  );
});

it.each([[[]], ['x'], [5], [null]])('takes the defaults for a whole state of %j', (stored) => {
  const table = start({ ...props, defaultState: stored, state: stored });
  expect(table.view().state).toEqual(start(props).view().state);
});

it('keeps a stored page size that is not among the choices', () => {
  expect(start({ ...props, pageSizes: [2], defaultState: { pageSize: 1e9 } }).view().pages).toBe(1);
});

describe('the column "1.5" beside the column 5 in the group 1', () => {
  const twins = {
    data: [
      { id: 'a', x: 2, y: 1 },
      { id: 'b', x: 1, y: 2 },
    ],
    cols: [
      { name: ['1.5'], label: 'X', field: 'x', filter: 'range' },
      { name: '1', children: [{ name: '5', label: 'Y', field: 'y', filter: 'range' }] },
    ],
    sortable: true,
  };

  it('is sorted by itself', () => {
    const table = start(twins);
    table.click('X');
    expect([table.ids(), table.view().state.sort[0].col]).toEqual(['ba', '1\\.5']);
    table.click('Y');
    expect([table.ids(), table.view().state.sort[0].col]).toEqual(['ab', '1.5']);
  });

  it('is filtered by itself', () => {
    const table = start(twins);
    table.type('2', 'X from');
    expect([table.ids(), table.view().state.colFilters]).toEqual(['a', { '1\\.5': { min: '2' } }]);
  });

  it.each([
    ['1\\.5', 'Y'],
    ['1.5', 'X'],
  ])('is hidden by itself: %s', (name, left) => {
    const { grid } = start({ ...twins, defaultState: { hiddenCols: [name] } }).view();
    expect(grid.cols.shown.map(({ label }) => label)).toEqual([left]);
  });
});
