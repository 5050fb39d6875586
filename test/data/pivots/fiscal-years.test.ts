import { fromRecords, pivot } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch, textsOf } from '../../support/read.js';

const days = ['2025-03-31', '2025-04-01', '2026-01-15', '2026-03-31T23:30:00Z'];
const records = days.map((day) => ({ day, n: 1 }));
const fiscal = (by, more) => ({ field: 'day', by, yearStart: 4, ...more });

it('starts years and quarters in the month of yearStart, in the time zone of the table', () => {
  const rows = [fiscal('year'), fiscal('quarter')];
  expect(sketch(pivot(records, { rows, timeZone: 'Europe/Oslo' }), 'body')).toBe(
    '2024/25 | Q4 2024/25 | 1 / 2025/26(r2) | Q1 2025/26 | 1 / Q4 2025/26 | 1 / 2026/27 | Q1 2026/27 | 1',
  );
});

it('names each month of each fiscal year as counting months does', () => {
  for (let yearStart = 1; yearStart <= 12; yearStart++) {
    for (let later = 0; later < 12; later++) {
      const day = new Date(Date.UTC(1999, yearStart - 1 + later, 1));
      const rows = ['year', 'quarter', 'month'].map((by) =>
        fiscal(by, { yearStart, labels: String }),
      );
      expect(textsOf(pivot([{ day }], { rows }), 'body')).toEqual([
        ['1999', `1999-Q${Math.floor(later / 3) + 1}`, day.toISOString().slice(0, 7), '1'],
      ]);
    }
  }
});

it('groups records by fiscal year', () => {
  const grid = fromRecords(records.slice(0, 3), { groupBy: fiscal('year'), cols: ['n'] });
  expect(sketch(grid, 'body')).toBe('2024/25 | 1 / 2025/26(r2) | 1 / 1');
});

it('refuses a yearStart that is no month, or has no by', () => {
  for (const yearStart of [0, 13, 1.5, '4']) {
    const rows = [fiscal('year', { yearStart })];
    expect(refusal(() => pivot(records, { rows })).message).toMatch(/month from 1 to 12/);
  }
  expect(refusal(() => pivot(records, { rows: [fiscal()] })).message).toMatch(/needs by/);
});
