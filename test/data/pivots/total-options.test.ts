import { fromAggregates, pivot } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read.js';

const SALES = [
  { a: 'A', b: 'x', c: 'p', year: 2025, n: 1 },
  { a: 'A', b: 'x', c: 'q', year: 2026, n: 2 },
];
const sales = (options) => sketch(pivot(SALES, { values: ['n'], ...options }));

it('adds only the total row or only the total column', () => {
  const axes = { rows: ['a'], cols: ['year'] };
  expect(sales({ ...axes, totals: { row: true } })).toBe(
    'A | 2025 | 2026 / A | 1 | 2 / Total | 1 | 2',
  );
  expect(sales({ ...axes, totals: { col: true } })).toBe('A | 2025 | 2026 | Total / A | 1 | 2 | 3');
  expect(refusal(() => sales({ totals: { rows: true } })).message).toMatch(/Did you mean "row"/);
});

it('turns the subtotals of one field off or on', () => {
  const expected = 'A / B / C(c3) | N / A(r3) | x(r3) | p | 1 / q | 2 / Subtotal | 3';
  expect(sales({ rows: [{ field: 'a', subtotals: false }, 'b', 'c'], subtotals: true })).toBe(
    expected,
  );
  expect(sales({ rows: ['a', { field: 'b', subtotals: true }, 'c'] })).toBe(expected);
});

it('asks rows of aggregates only for the totals that are shown', () => {
  const options = {
    rows: [{ field: 'a', subtotals: false }, 'b'],
    cols: ['year'],
    subtotals: true,
    values: [{ field: 'n', aggregate: 'mean' }],
  };
  const rows = [...SALES, { a: 'A', b: 'x', n: 1.5 }];
  expect(sketch(fromAggregates(rows, { ...options, totals: { col: true } }), 'body')).toBe(
    'A | x | 1 | 2 | 1.5',
  );
  expect(refusal(() => fromAggregates(rows, { ...options, totals: true })).message).toMatch(
    /No row gives/,
  );
});

it('shows as previous the value that change compares with', () => {
  const values = ['previous', 'change'].map((showAs) => ({ field: 'n', showAs, along: 'year' }));
  expect(sales({ rows: ['year', 'c'], values: ['n', ...values], subtotals: true })).toBe(
    'Year / C(c2) | N | N (previous) | N (change) / 2025(r2) | p | 1 | | / Subtotal | 1 | | / ' +
      '2026(r2) | q | 2 | 0 | 2 / Subtotal | 2 | 1 | 1',
  );
});
