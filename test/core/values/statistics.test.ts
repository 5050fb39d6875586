import { fromAggregates, fromRecords, pivot, query, streamRecords, table } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read.js';

const totalOf = (total, values) =>
  sketch(
    fromRecords(
      values.map((x) => ({ x })),
      { cols: [{ name: 'x', total }] },
    ),
    'foot',
  );

const SALES = [
  { shop: 'A', price: 10, units: 1 },
  { shop: 'A', price: 20, units: 3 },
  { shop: 'B', price: 40, units: 4 },
  { shop: 'B', price: 99, units: null },
  { shop: 'B', price: null, units: 50 },
];
const weighted = { weightedBy: 'units' };

it.each([
  [[2, 4, 6], '2'],
  [['2', 4n, null, '6.0'], '2'],
  [[1e12 + 2, 1e12 + 4, 1e12 + 6], '2'],
  [[0.1, 0.1, 0.1], '0'],
  [[5], ''],
])('gives the sample deviation of %s as %j', (values, expected) => {
  expect(totalOf('stdev', values)).toBe(`Total | ${expected}`.trim());
});

it.each([
  [0, '1'],
  [0.3, '1.9'],
  [0.5, '2.5'],
  [0.9, '7.9'],
  [1, '10'],
])('interpolates the percentile %d as PERCENTILE.INC does', (percentile, expected) => {
  expect(totalOf({ percentile }, [10, 3, null, '2', 1])).toBe(`Total | ${expected}`);
});

it('weights a mean by a column, a field or a function, and leaves out values without a weight', () => {
  const by = (weightedBy, ...more) =>
    fromRecords(SALES, {
      groupBy: 'shop',
      cols: [{ name: 'price', total: { weightedBy } }, ...more],
    });
  for (const grid of [
    by('units'),
    by((sale) => sale.units),
    by('n', { name: 'n', field: 'units', hidden: true }),
  ]) {
    expect(sketch(grid)).toMatch(/Subtotal \| 17.5 .* Subtotal \| 40 .*\| 28.75$/);
  }
  const cheap = query(by('units')).where((row) => row.value('price') < 30);
  expect(sketch(cheap, 'foot')).toMatch(/17.5$/);
});

it('takes the weights of hand-placed cells from the nearest column with that name', () => {
  const children = [{ name: 'price', total: weighted }, 'units'];
  const built = table()
    .cols(['a', 'b'].map((name) => ({ name, children })))
    .body([
      [10, 1, 10, 3],
      [20, 3, 20, 1],
    ]);
  expect(sketch(built, 'foot')).toBe('Total | 17.5 | | 12.5 |');
});

it('is blank where the weights cancel out', () => {
  const records = [0.1, 0.2, -0.3].map((units, price) => ({ price, units }));
  const grid = pivot(records, { values: [{ field: 'price', aggregate: weighted }] });
  expect(sketch(grid, 'body')).toBe('');
});

it('computes each total of a pivot from its records, and labels the values', () => {
  const values = ['stdev', { percentile: 0.9 }, weighted].map((aggregate) => ({
    field: 'price',
    aggregate,
  }));
  const numberFormat = { maximumFractionDigits: 2 };
  expect(sketch(pivot(SALES, { rows: ['shop'], values, totals: true, numberFormat }))).toBe(
    'Shop | Price (stdev) | Price (p90) | Price (weighted mean) / A | 7.07 | 19 | 17.5 / ' +
      'B | 41.72 | 93.1 | 40 / Total | 39.84 | 81.3 | 28.75',
  );
});

it('finds each statistic in rows of aggregates under its own name', () => {
  const values = [{ percentile: 0.1 }, { percentile: 0.9 }, weighted].map((aggregate) => ({
    field: 'x',
    aggregate,
  }));
  const rows = [{ 'x:p10': 1, 'x:p90': '2.50', 'x:weightedMean': 3 }];
  expect(sketch(fromAggregates(rows, { values }), 'body')).toBe('1 | 2.5 | 3');
});

it('merges the feet of a union whose statistics are equal', () => {
  const part = (x, percentile) =>
    fromRecords([{ x }], { cols: [{ name: 'x', total: { percentile } }] });
  expect(sketch(query(part(1, 0.5)).union(part(3, 0.5)), 'foot')).toBe('Total | 2');
  expect(sketch(query(part(1, 0.5)).union(part(3, 0.9)), 'foot')).toBe('Total | 1 / Total | 3');
});

it('does not stream them', () => {
  const percentile = [{ name: 'price', total: { percentile: 0.9 } }];
  expect(refusal(() => streamRecords(SALES, { cols: percentile })).message).toMatch(
    /"p90", needs all/,
  );
});

it.each([
  { percentile: 90 },
  { percentile: '0.5' },
  { percentile: 0.5, weightedBy: 'a' },
  { weight: 'a' },
  'percentile',
])('refuses %j', (total) =>
  expect(refusal(() => totalOf(total, [1])).message).toMatch(/is no aggregate/),
);

it('refuses a misspelt weight, and text', () => {
  const aggregate = { weightedBy: 'unit' };
  expect(refusal(() => pivot(SALES, { values: [{ field: 'price', aggregate }] })).message).toMatch(
    /Did you mean "units"/,
  );
  const grid = fromRecords(SALES, { cols: [{ name: 'price', total: aggregate }, 'units'] });
  expect(refusal(() => sketch(grid)).message).toMatch(/"unit" at weightedBy. Did you mean "units"/);
  expect(refusal(() => totalOf('stdev', [1, 'a'])).message).toMatch(/"a" .* has no stdev/);
});

it('names the field of a weight that is no number', () => {
  const values = [{ field: 'price', aggregate: weighted }];
  expect(refusal(() => pivot([{ price: 1, units: '1,5' }], { values })).message).toMatch(
    /"1,5" in the field "units"/,
  );
});
