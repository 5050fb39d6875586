import { fromAggregates, pivot, query, treeFromAdjacency, treeFromPaths } from 'spanwise';
import { expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { refusal, sketch } from '../../support/read.js';

const tree = treeFromAdjacency(
  [
    [4, null, 'Sales'],
    [6, null, 'Costs'],
    [62, 6, 'Staff'],
    [621, 62, 'Wages'],
    [622, 62, 'Travel'],
    [61, 6, 'Rent'],
  ].map(([id, parent, title]) => ({ id, parent, title })),
  { id: 'id', parent: 'parent', label: 'title' },
);
const LEDGER = [
  [61, 'N', 10],
  ['621', 'N', 20],
  [621, 'S', 40],
  [6, 'S', 2],
  [4, 'N', 100],
].map(([account, region, amount]) => ({ account, region, amount }));
const accounts = (more) => ({ field: 'account', tree, ...more });
const ledger = (field, options) =>
  pivot(LEDGER, { rows: [accounts(field)], values: ['amount'], outline: true, ...options });
const means = [{ field: 'amount', aggregate: 'mean' }];

it('totals each node with its descendants, in the order of the tree and without padding', () => {
  expect(sketch(ledger({}, { totals: true, outline: false }))).toBe(
    'Account(c3) | Amount / Sales(c3) | 100 / Costs(r4) | Staff(r2) | Wages | 60 / Subtotal | 60 / Rent(c2) | 10 / Subtotal(c2) | 72 / Total(c3) | 172',
  );
  expect(sketch(ledger({}, { values: means }), 'body')).toBe(
    'Sales | 100 / Costs | 18 / Staff | 30 / Wages | 30 / Rent | 10',
  );
});

it('groups columns too', () => {
  expect(sketch(pivot(LEDGER, { cols: [accounts()], values: ['amount'] }), 'body')).toBe(
    'Total | 100 | 60 | 60 | 10 | 72',
  );
});

it("gives an inner node's own records a line where no total shows them, or where a field splits them", () => {
  expect(sketch(ledger({ subtotals: false }), 'body')).toBe(
    'Sales | 100 / Costs | / Costs | 2 / Staff | / Wages | 60 / Rent | 10',
  );
  expect(sketch(ledger({}, { rows: [accounts(), 'region'] }), 'body')).toMatch(
    'Costs | 72 / Costs | / S | 2 / Staff | 60',
  );
});

it('keeps empty nodes on request, and puts records without an id last', () => {
  const grid = pivot([{ account: null }], { rows: [accounts({ keepEmpty: true })], outline: true });
  expect(sketch(grid, 'body')).toBe(
    'Sales | / Costs | / Staff | / Wages | / Travel | / Rent | / (missing) | 1',
  );
});

it('never calculates a line from a part of one node and the whole of another', () => {
  const calculated = [{ name: 'Profit', calculate: (of) => (of[4] ?? 0) - (of[6] ?? 0) }];
  const profitWith = (...labels) =>
    sketch(
      query(ledger({ calculated })).where((row) => [...labels, 'Profit'].includes(row.label)),
      'body',
    ).match(/Profit \| ?(.*)$/)[1];
  expect([profitWith(), profitWith('Sales')]).toEqual(['28', '28']);
  expect(profitWith('Sales', 'Rent')).toBe('90');
  expect(profitWith('Rent')).toBe('');
});

it('gives a line within a node its share of that node', () => {
  const calculated = [{ name: 'Fixed', after: 61, calculate: (of) => of[61] + of[62] }];
  const values = [{ field: 'amount', showAs: 'shareOfParent' }];
  expect(sketch(ledger({ calculated }, { values }), 'body')).toMatch(/Fixed \| 97.2%$/);
});

it('refuses rollUp, which a tree does not need', () => {
  expect(refusal(() => ledger({}, { rollUp: true })).message).toMatch(/rolls up by itself/);
});

it('sorts siblings by their totals, folds, and follows filters', () => {
  const grid = ledger();
  expect(sketch(query(grid).sortBy('amount'), 'body')).toBe(
    'Costs | 72 / Rent | 10 / Staff | 60 / Wages | 60 / Sales | 100',
  );
  expect(
    sketch(
      query(grid).where((row) => row.label !== 'Rent'),
      'body',
    ),
  ).toMatch('Costs | 62');
  const table = headless({
    grid,
    rowKey: undefined,
    foldable: true,
    defaultState: { foldedRows: ['6'] },
  });
  expect(table.rows()).toEqual([
    ['Sales', '100'],
    ['Costs', '72'],
  ]);
});

it('calculates lines from nodes at any depth, and places them beside any node', () => {
  const calculated = [
    { name: 'Net', calculate: ({ 4: sales, 6: costs }) => sales - costs },
    {
      name: 'Share',
      after: 622,
      calculate: ({ 621: wages, 622: travel = 0, 6: costs }) => (100 * (wages + travel)) / costs,
      format: Math.round,
    },
  ];
  const grid = ledger({ calculated }, { totals: true });
  expect(sketch(grid)).toBe(
    'Account | Amount / Sales | 100 / Costs | 72 / Staff | 60 / Wages | 60 / Share | 83 / Rent | 10 / Net | 28 / Total | 172',
  );
  expect(sketch(query(grid).where((row) => row.label !== 'Rent'))).toMatch('Net | 38');
  expect(
    sketch(
      query(grid).where((row) => row.name === 'Net'),
      'body',
    ),
  ).toBe('Net | 28');
});

it.each([
  ['/', '/a/x/', '/b/x/'],
  [':', 'a:x', 'b:x'],
  ['/', ['a', 'x'], ['b', 'x']],
])('finds the nodes of a tree from paths by %j paths such as %j', (separator, ...paths) => {
  const records = paths.map((path) => ({ path }));
  const rows = [{ field: 'path', tree: treeFromPaths(records, { path: 'path', separator }) }];
  expect(sketch(pivot([...records, { path: 'a' }], { rows, outline: true }), 'body')).toBe(
    'a | 2 / x | 1 / b | 1 / x | 1',
  );
  expect(refusal(() => pivot([{ path: 'x' }], { rows })).message).toMatch(/several nodes .* "x"/);
});

it('takes the totals of subtrees from rows of aggregates, or says which is missing', () => {
  const cells = [
    [61, 10],
    [621, 30],
    [6, 2],
    [4, 100],
  ].map(([account, amount]) => ({ account, amount }));
  const totals = [
    [6, 18],
    [62, 30],
  ].map(([subtree, amount]) => ({ account: { subtree }, amount }));
  const options = { rows: [accounts()], values: means, outline: true };
  expect(sketch(fromAggregates([...cells, ...totals], options))).toBe(
    sketch(ledger({}, { values: means })),
  );
  expect(refusal(() => fromAggregates([...cells, totals[0]], options)).message).toMatch(
    'the total for account { subtree: "62" }',
  );
  expect(sketch(fromAggregates(cells, { ...options, values: ['amount'] }))).toMatch('Costs | 42');
});

it.each([
  [
    'unknown-name',
    /record 0: the id "7" is not in the tree/,
    () => pivot([{ account: 7 }], { rows: [accounts()] }),
  ],
  [
    'unknown-name',
    /row 0: the id "7" is not/,
    () => fromAggregates([{ account: 7, count: 1 }], { rows: [accounts()] }),
  ],
  [
    'unknown-name',
    /no value named "5"/,
    () => sketch(ledger({ calculated: [{ name: 'X', calculate: (values) => values[5] }] })),
  ],
  ['invalid-tree', /two nodes "a"/, () => ledger({ tree: ['a', 'a'] })],
  ['invalid-tree', /list of names/, () => ledger({ tree: [{ id: 1 }] })],
  ['invalid-option', /neither top nor by/, () => ledger({ top: 2 })],
  [
    'invalid-option',
    /no sequence/,
    () => ledger({}, { values: [{ showAs: 'change', along: 'account' }] }),
  ],
])('fails with %s: %s', (code, message, run) => {
  expect(refusal(run)).toMatchObject({ code, message: expect.stringMatching(message) });
});
