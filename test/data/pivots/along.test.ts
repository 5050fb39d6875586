import { pivot, query } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { refusal, sketch, textsOf } from '../../support/read.js';

const sales = [
  { product: 'A', year: 2025, n: 100 },
  { product: 'A', year: 2026, n: 110 },
  { product: 'B', year: 2026, n: 5 },
];
const value = (showAs, along, more) => ({ field: 'n', showAs, along, ...more });
const body = (grid) => sketch(grid, 'body');
const firstRow = (grid) => textsOf(grid, 'body')[0].slice(1).join(' ');
const lastCol = (grid) =>
  textsOf(grid)
    .slice(1)
    .map((row) => row.at(-1))
    .join(' ');
const onDays = (amounts) => Object.entries(amounts).map(([day, n]) => ({ day, n }));
const periods = (...list) => list.map((by) => ({ field: 'day', by }));

describe('from year to year', () => {
  const changes = (amounts, rows) =>
    lastCol(pivot(onDays(amounts), { rows, values: [value('change', 'year')] }));

  it.each([1, 2, 4])('pairs weeks by their ISO number, with yearStart %i', (yearStart) => {
    const rows = [{ field: 'day', by: 'year', yearStart }, ...periods('week')];
    // Weeks 23 and 24 of 2026, and week 23 of 2027.
    const amounts = { '2026-06-03': 100, '2026-06-10': 900, '2027-06-09': 110 };
    expect(changes(amounts, rows).trim()).toBe('10');
  });

  it('tells apart the two weeks 52 that a year touches', () => {
    const amounts = { '2021-12-28': 100, '2022-01-01': 7, '2022-12-28': 110 };
    expect(changes(amounts, periods('year', 'week')).trim()).toBe('7 10');
  });

  it('pairs the days of a week by their weekday', () => {
    const amounts = { '2026-03-04': 100, '2027-03-10': 110 };
    expect(changes(amounts, periods('year', 'week', 'day')).trim()).toBe('10');
  });

  it.each(['', 'FY', 'FY '])('goes forward in %j2026, whatever a comparator says', (prefix) => {
    const data = sales.slice(0, 2).map(({ year, n }) => ({ year: prefix + year, n }));
    const rows = [{ field: 'year', order: (a, b) => b.localeCompare(a) }];
    expect(lastCol(pivot(data, { rows, values: [value('change', 'year')] })).trim()).toBe('10');
  });

  it('shows the fall of a product that stops selling, with keepEmpty', () => {
    const data = [...sales, { product: 'A', year: 2027, n: 111 }];
    const rows = ['year', { field: 'product', order: ['A', 'B'], keepEmpty: true }];
    expect(lastCol(pivot(data, { rows, values: [value('change', 'year')] })).trim()).toBe(
      '10 5 1 -5',
    );
  });
});

describe('without along', () => {
  it('follows the time in the rows where there are no columns', () => {
    const values = [value('runningTotal'), value('change')];
    expect(body(pivot(sales, { rows: ['year'], values }))).toBe('2025 | 100 | / 2026 | 215 | 15');
    expect(body(pivot(sales, { rows: ['product', 'year'], values }))).toBe(
      'A(r2) | 2025 | 100 | / 2026 | 210 | 10 / B | 2026 | 5 | 5',
    );
  });

  it('asks for along where two fields of the rows are times', () => {
    const data = [{ ordered: 2025, paid: 2026, n: 1 }];
    expect(() => pivot(data, { rows: ['ordered', 'paid'], values: [value('change')] })).toThrow(
      '"ordered" or "paid". Name one in along',
    );
  });

  const records = onDays({ '2025-03-01': 100, '2026-03-01': 110 });
  it.each([
    [records, { field: 'day', by: 'year', order: 'desc' }],
    [records, { field: 'day', by: 'year', order: ['2026'] }],
    [records, { field: 'day', order: 'desc' }],
    [sales.slice(0, 2), { field: 'year', order: 'desc' }],
  ])('follows time, whatever the order shown: %#', (data, field) => {
    const show = (showAs) => firstRow(pivot(data, { cols: [field], values: [value(showAs)] }));
    expect(['percentChange', 'change', 'runningTotal'].map(show)).toEqual([
      '10% ',
      '10 ',
      '210 100',
    ]);
  });

  it('runs over the largest keys first with top, and compares nothing with Other or (missing)', () => {
    const data = [
      ['a', 1],
      ['b', 9],
      [null, 7],
      ['c', 5],
      ['d', 2],
    ].map(([k, n]) => ({ k, n }));
    const show = (showAs) =>
      firstRow(pivot(data, { cols: [{ field: 'k', top: 3 }], values: [value(showAs)] }));
    expect(show('runningTotal')).toBe('9 16 21 24');
    expect(show('change')).toBe('  -4 ');
  });
});

describe('along', () => {
  it('makes rows add up to their total, a missing sum being 0', () => {
    const values = [value('change', 'year')];
    const grid = pivot(sales, { rows: ['product'], cols: ['year'], values, totals: true });
    expect(sketch(grid)).toBe(
      'Product | 2025 | 2026 | Total / A | | 10 | / B | | 5 | / Total | | 15 |',
    );
    expect(toCsv(grid)).toContain('Total,,15,');
  });

  it('keeps products apart, on either axis', () => {
    const show = (axis, showAs) =>
      pivot(sales, { [axis]: ['product', 'year'], values: [value(showAs, 'year')] });
    expect(firstRow(show('cols', 'change'))).toBe(' 10 5');
    expect(lastCol(show('rows', 'percentChange'))).toBe(' 10% ');
    expect(lastCol(show('rows', 'runningTotal'))).toBe('100 210 5');
  });

  it('takes a list as the ascending order of names', () => {
    const data = ['Mar', 'Jan', 'Feb'].map((month, at) => ({ month, n: 10 ** at }));
    const rows = [{ field: 'month', order: ['Jan', 'Feb', 'Mar'] }];
    expect(lastCol(pivot(data, { rows, values: [value('runningTotal', 'month')] }))).toBe(
      '10 110 111',
    );
  });

  it.each([
    ['change', 'quarter', ' 1  2 4 '],
    ['change', 'day', ' 1  2 4 9'],
    ['change', 'year', '   3 6 9'],
    ['runningTotal', 'quarter', '1 3 3 4 12 12'],
    ['runningTotal', 'day', '1 3 3 7 15 15'],
    ['runningTotal', 'year', '1 2 3 5 10 15'],
  ])('knows that quarters lie in years: %s along %s', (showAs, along, expected) => {
    const data = onDays({ '2025-01-01': 1, '2025-12-01': 2, '2026-02-01': 4, '2026-11-01': 8 });
    const rows = periods('year', 'quarter');
    expect(lastCol(pivot(data, { rows, values: [value(showAs, along)], subtotals: true }))).toBe(
      expected,
    );
  });

  it('compares a day with the same date, also after a leap day', () => {
    const data = onDays({ '2024-02-29': 1, '2024-03-01': 2, '2025-03-01': 7 });
    const rows = periods('year', 'month', 'day');
    const values = [value('change', 'year')];
    expect(lastCol(pivot(data, { rows, values }))).toBe('  5');
    expect(lastCol(pivot(data, { rows: periods('year', 'day'), values }))).toBe('  5');
  });

  it('is blank where top may have put the earlier value into Other', () => {
    const data = [...sales, { product: 'B', year: 2025, n: 500 }];
    const rows = ['year', { field: 'product', top: 1 }];
    const values = [value('change', 'year', { name: 'change' }), value('runningTotal', 'year')];
    expect(body(pivot(data, { rows, values }))).toBe(
      '2025(r2) | B | | 500 / Other | | 100 / 2026(r2) | A | | / Other | -95 | 105',
    );
  });

  it('is blank where the quarter before may lie in the Other of another year', () => {
    const data = [
      { product: 'A', day: '2025-12-01', n: 1 },
      { product: 'B', day: '2025-12-01', n: 9 },
      { product: 'A', day: '2026-01-01', n: 4 },
    ];
    const rows = periods('year', 'quarter').toSpliced(1, 0, { field: 'product', top: 1 });
    expect(lastCol(pivot(data, { rows, values: [value('change', 'day')] }))).toBe('  ');
  });

  it.each([
    [{ rows: ['product'], values: [value('change', 'year')] }, /\(product\), not "year"/],
    [{ rows: ['year'], values: [value('shareOfRow', 'year')] }, /along needs one of/],
    [
      { rows: periods('year'), cols: periods('month'), values: [value('change', 'year')] },
      /not in both/,
    ],
    [
      {
        rows: [...periods('year'), { field: 'due', by: 'year' }],
        values: [value('change', 'year')],
      },
      /Several fields/,
    ],
  ])('refuses what it cannot follow: %#', (options, message) => {
    const data = [{ ...sales[0], day: '2026-01-01', due: '2026-01-01' }];
    expect(refusal(() => pivot(data, options)).message).toMatch(message);
  });
});

it("takes a key out of one value's total when a filter drops that value's row", () => {
  const values = ['n', { aggregate: 'count' }];
  const grid = pivot(sales, { rows: ['product'], values, valuesOn: 'rows', totals: true });
  const kept = query(grid).where((row) => row.path.join() !== 'B,n');
  expect(sketch(kept, 'foot')).toBe('Total(r2) | N | 210 / Count | 3');
});

it('counts a year that keepEmpty adds, also when another field splits the years', () => {
  const records = [
    { day: '2024-05-01', product: 'A', n: 100 },
    { day: '2026-05-01', product: 'A', n: 110 },
  ];
  const rows = [{ field: 'day', by: 'year', keepEmpty: true }, 'product'];
  const grid = pivot(records, { rows, values: [value('change', 'year')], subtotals: true });
  expect(lastCol(grid).trim()).toBe('-100 110 110');
  expect(lastCol(query(grid).where((row) => row.path[0] !== '2024')).trim()).toBe('110 110');
});
