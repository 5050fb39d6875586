import { pivot } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch, textsOf } from '../../support/read.js';

const kept = (by, more) => ({ field: 'day', by, keepEmpty: true, ...more });
const on = (...days) => days.map((day) => ({ day }));

it('gives limit for a stray date, and names it', () => {
  const error = refusal(() => pivot(on('2026-01-01', '9999-12-31'), { rows: [kept('day')] }));
  expect(error.code).toBe('limit');
  expect(error.message).toContain('2026-01-01 to 9999-12-31');
});

it('gives limit for many keys times many days', () => {
  const records = Array.from({ length: 400 }, (_, k) => ({ k, day: `${1926 + (k % 101)}-01-01` }));
  expect(refusal(() => pivot(records, { rows: ['k', kept('day')] })).code).toBe('limit');
});

it('keeps each day once, within its own fiscal year and month', () => {
  const rows = ['year', 'month', 'day'].map((by) => kept(by, { yearStart: 7, labels: String }));
  const expected = Array.from({ length: 400 }, (_, n) => {
    const day = new Date(Date.UTC(2023, 5, 20 + n)).toISOString().slice(0, 10);
    return [`${day.slice(0, 4) - (day.slice(5) < '07' ? 1 : 0)}`, day.slice(0, 7), day];
  });
  const grid = pivot(on(expected[0][2], expected.at(-1)[2]), { rows });
  expect(textsOf(grid, 'body').map((row) => row.slice(0, 3))).toEqual(expected);
});

it('keeps the periods that order names', () => {
  const rows = [kept('quarter', { order: ['2026-Q1', '2026-Q2', '2026-Q3'] })];
  expect(sketch(pivot(on('2026-05-01'), { rows }), 'body')).toBe(
    'Q1 2026 | / Q2 2026 | 1 / Q3 2026 |',
  );
});

it.each([
  [kept(), /cannot know the keys of "day"/],
  [kept(undefined, { order: 'desc' }), /cannot know the keys/],
  [kept('month', { order: ['May'] }), /cannot keep "May" of order.*"2026-06"/],
])('is an error where it cannot work: %#', (field, message) => {
  expect(refusal(() => pivot(on('2026-05-01'), { rows: [field] })).message).toMatch(message);
});
