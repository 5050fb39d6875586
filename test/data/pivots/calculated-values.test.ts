import { fromAggregates, pivot, query } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read.js';

const SALES = [
  { region: 'N', year: 2025, revenue: 100, cost: 50 },
  { region: 'N', year: 2026, revenue: 300, cost: 30 },
  { region: 'S', year: 2025, revenue: 600, cost: 120 },
];
const margin = {
  name: 'margin',
  calculate: ({ revenue, cost }) => (revenue - cost) / revenue,
  format: { style: 'percent' },
};
const hidden = (field) => ({ field, hidden: true });
const MARGINS = {
  rows: ['region'],
  cols: ['year'],
  totals: true,
  values: [hidden('revenue'), hidden('cost'), margin],
};
const withValues = (...values) => pivot(SALES, { rows: ['region'], totals: true, values });

it('calculates each total from totals, and gives hidden values no header level', () => {
  expect(sketch(pivot(SALES, MARGINS))).toBe(
    'Region | 2025 | 2026 | Total / N | 50% | 90% | 80% / S | 80% | | 80% / Total | 76% | 90% | 80%',
  );
});

it('follows filters on both axes, also after a transpose', () => {
  const grid = pivot(SALES, MARGINS);
  expect(
    sketch(
      query(grid).where((row) => row.name === 'N'),
      'foot',
    ),
  ).toBe('Total | 50% | 90% | 80%');
  expect(
    sketch(
      query(grid)
        .transpose()
        .where((row) => row.name === '2025'),
      'foot',
    ),
  ).toBe('Total | 50% | 80% | 76%');
});

it('keeps its inputs when their columns are filtered out, and covers only its own columns', () => {
  const grid = pivot(SALES, { ...MARGINS, values: ['revenue', 'cost', margin] });
  const only = (keep) =>
    sketch(
      query(grid).whereCols((col) => keep(col.name)),
      'foot',
    );
  expect(only((name) => name.endsWith('margin'))).toBe('Total | 76% | 90% | | | 80%');
  expect(only((name) => name !== '2026.margin')).toMatch(/\| 1000 \| 200 \| 76%$/);
});

it('uses other calculated values in any order, and values after their showAs', () => {
  const grid = withValues(
    { name: 'points', calculate: ({ share, half }) => 100 * share + half },
    { name: 'half', calculate: ({ cost }) => cost / 2, hidden: true },
    { name: 'share', field: 'revenue', showAs: 'shareOfCol', hidden: true },
    hidden('cost'),
  );
  expect(sketch(grid)).toBe('Region | Points / N | 80 / S | 120 / Total | 200');
  expect(
    sketch(
      query(grid).where((row) => row.name === 'S'),
      'body',
    ),
  ).toBe('S | 160');
});

it('takes a showAs of its own', () => {
  const values = [hidden('revenue'), hidden('cost'), { ...margin, showAs: 'change' }];
  expect(sketch(pivot(SALES, { ...MARGINS, values }), 'foot')).toBe('Total | | 14% |');
});

it('gives numbers, undefined for what is missing, and a blank for what is not finite', () => {
  const records = [
    { k: 'a', x: '1.50', y: 2n ** 60n },
    { k: 'b', x: null, y: 0 },
  ];
  const seen = [];
  const calculate = (values) => seen.push({ ...values }) && 1 / values.y;
  const grid = pivot(records, {
    rows: ['k'],
    values: [hidden('x'), hidden('y'), { name: 'z', calculate }],
    missing: '–',
  });
  expect(seen).toEqual([
    { x: 1.5, y: 2 ** 60 },
    { x: undefined, y: 0 },
  ]);
  expect(sketch(grid, 'body')).toMatch(/b \| –$/);
});

it('sorts, ranks and exports by the calculated value', () => {
  const profit = { name: 'profit', calculate: ({ revenue, cost }) => cost - revenue };
  const values = [profit, hidden('revenue'), hidden('cost')];
  expect(toCsv(query(withValues(...values)).sortBy('profit'), { bom: false })).toBe(
    'Region,Profit\r\nS,-480\r\nN,-320\r\nTotal,-800\r\n',
  );
  expect(sketch(pivot(SALES, { rows: [{ field: 'region', top: 1 }], values }), 'body')).toBe(
    'N | -320 / Other | -480',
  );
});

it('is calculated from rows of aggregates, which do not hold it', () => {
  expect(sketch(fromAggregates(SALES, MARGINS))).toBe(sketch(pivot(SALES, MARGINS)));
});

it.each([
  [
    'unknown-name',
    /column "x" .* no value named "revnue". Did you mean "revenue"/,
    ['revenue', { name: 'x', calculate: ({ revnue }) => revnue }],
  ],
  [
    'cycle',
    /"a" → "b" → "a"/,
    ['cost', { name: 'a', calculate: ({ b }) => b }, { name: 'b', calculate: ({ a }) => a }],
  ],
  ['invalid-value', /must return a number, not "x"/, ['cost', { name: 'a', calculate: () => 'x' }]],
  [
    'callback',
    /row "N", column "a"/,
    ['cost', { name: 'a', calculate: ({ cost }) => cost.no.such }],
  ],
  ['invalid-option', /needs a name/, ['cost', { calculate: () => 1 }]],
  ['invalid-option', /no field/, [{ name: 'a', field: 'cost', calculate: () => 1 }]],
  ['invalid-option', /are hidden/, [hidden('cost')]],
  ['invalid-option', /are calculated/, [margin]],
])('fails with %s: %s', (code, message, values) => {
  expect(refusal(() => withValues(...values))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

it('gives no default to a total that a filter has made unknown', () => {
  const rows = [
    { g: 'a', v: 100, u: 7 },
    { g: 'b', v: 50, u: 6 },
    { g: 'c', v: 1, u: 1 },
    { v: 151, u: 10 },
  ];
  const grid = fromAggregates(rows, {
    rows: ['g'],
    totals: true,
    values: [
      hidden('v'),
      { ...hidden('u'), aggregate: 'countDistinct' },
      { name: 'net', calculate: ({ v, u = 0 }) => v - u },
      { name: 'twice', calculate: ({ net = 0 }) => 2 * net },
    ],
  });
  expect(sketch(grid, 'foot')).toBe('Total | 141 | 282');
  expect(
    sketch(
      query(grid).whereNot((row) => row.name === 'c'),
      'foot',
    ),
  ).toBe('Total | |');
});
