import { matrix, query } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read.js';

const rows = [{ name: 'all', children: [{ name: 'ab', children: ['a', 'b'] }, 'c'] }];
const cols = [{ name: 'xy', children: ['x', 'y'] }];
const values = [
  ['a', 'x', 1],
  ['b', 'x', 3],
  ['c', 'x', 8],
  ['c', 'y', 4],
];
const rolled = (options) => matrix({ rows, cols, values, outline: true, rollUp: true, ...options });
const SUMS = 'all | 12 | 4 | 16 / ab | 4 | | 4 / a | 1 | | 1 / b | 3 | | 3 / c | 8 | 4 | 12';

it('sums the inner nodes of both axes, with rollUp or subtotals', () => {
  expect(sketch(rolled(), 'body')).toBe(SUMS);
  expect(sketch(rolled({ rollUp: undefined, subtotals: true }), 'body')).toBe(SUMS);
});

it('takes another aggregate of the values, on one axis', () => {
  expect(sketch(rolled({ rollUp: { row: true }, total: 'mean' }), 'body')).toMatch(
    /^all \| 4 \| 4 \/ ab \| 2 \| \//,
  );
});

it('counts the value of an inner node once', () => {
  const more = [...values, ['ab', 'x', 10], ['all', 'xy', 100]];
  expect(sketch(rolled({ values: more }), 'body')).toMatch(
    /^all \| 22 \| 4 \| 126 \/ ab \| 14 \| \| 14 \/ a /,
  );
});

it('totals values from a function, and follows filters', () => {
  const grid = query(rolled({ values: () => 1 })).where((row) => row.label !== 'b');
  expect(sketch(grid, 'body')).toBe(
    'all | 2 | 2 | 4 / ab | 1 | 1 | 2 / a | 1 | 1 | 2 / c | 1 | 1 | 2',
  );
});

it('refuses a total without rollUp', () => {
  expect(refusal(() => rolled({ rollUp: undefined, total: 'mean' })).message).toMatch(
    /needs rollUp/,
  );
});

it('adds no subtotals to text, unless rollUp asks for them', () => {
  const options = {
    rows: [{ name: 'g', children: [{ name: 'a' }] }],
    cols: ['x'],
    subtotals: true,
  };
  for (const values of [[['a', 'x', 'yes']], () => 'yes']) {
    expect(sketch(matrix({ ...options, values }), 'body')).toBe('g | a | yes');
    expect(() => sketch(matrix({ ...options, values, rollUp: true }))).toThrow(/not a number/);
  }
});
