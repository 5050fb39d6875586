import { fromAggregates, fromRecords, pivot } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal, sketch, textsOf } from '../../support/read.js';

const DAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const weeks = (weekStart, more) => ({ field: 'day', by: 'week', weekStart, ...more });

it.each(DAYS)('starts each week on %s, also before 1970', (weekStart) => {
  for (const year of [1969, 2020, 2026]) {
    const days = Array.from({ length: 30 }, (_, at) => new Date(Date.UTC(year, 11, 15 + at)));
    const counts = new Map();
    for (const day of days) {
      const start = new Date(day);
      while (DAYS[start.getUTCDay()] !== weekStart) start.setUTCDate(start.getUTCDate() - 1);
      const name = start.toISOString().slice(0, 10);
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
    const records = days.map((day) => ({ day }));
    const grid = pivot(records, { rows: [weeks(weekStart, { format: String })] });
    expect(textsOf(grid, 'body')).toEqual([...counts].map(([day, count]) => [day, `${count}`]));
  }
});

it('numbers a week within the year of its fourth day, and reads that name back', () => {
  const records = ['2026-01-03', '2026-01-04'].map((day) => ({ day }));
  const rows = [weeks('sunday')];
  const expected = 'Week 53, 2025 | 1 / Week 1, 2026 | 1';
  expect(sketch(pivot(records, { rows }), 'body')).toBe(expected);
  const cells = ['2025-W53', '2026-W01'].map((day) => ({ day, count: 1 }));
  expect(sketch(fromAggregates(cells, { rows }), 'body')).toBe(expected);
  expect(sketch(fromRecords(records, { groupBy: rows }), 'body')).toBe(
    'Week 53, 2025 | 2026-01-03 / Week 1, 2026 | 2026-01-04',
  );
});

it('refuses a weekStart that is no day, or has no by', () => {
  expect(refusal(() => pivot([], { rows: [weeks('Sun')] })).message).toMatch(/"sunday", not "Sun"/);
  const rows = [weeks('sunday', { by: undefined })];
  expect(refusal(() => pivot([], { rows })).message).toMatch(/weekStart in rows needs by/);
});
