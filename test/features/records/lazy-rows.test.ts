import { fromRecords, query, table, toHtmlRows } from 'spanwise';
import { expect, it, vi } from 'vitest';
import { RecordRun } from '../../../src/features/records/record-rows';
import { refusal, sketch } from '../../support/read';

it.each([{}, { rowKey: 'id' }, { groupBy: ({ id }) => id >> 12 }])(
  'makes only the rows that are looked at: %o',
  (options) => {
    const records = Array.from({ length: 10_000 }, (_, id) => ({ id }));
    const at = vi.spyOn(RecordRun.prototype, 'at');
    const html = toHtmlRows(fromRecords(records, options), 5000, 2);
    const made = new Set(at.mock.results.map(({ value }) => value));
    at.mockRestore();
    expect(html).toMatch(/<td>5000<\/td>.*<td>5001<\/td>/);
    expect(made.size).toBeLessThan(10);
  },
);

it('keeps the records that it was given when their array changes', () => {
  const records = [{ n: 1 }, { n: 2 }];
  const grid = fromRecords(records);
  records.reverse().push({ n: 3 });
  expect(sketch(grid, 'body')).toBe('1 / 2');
});

it('gives a row that was found by name its place', () => {
  const grid = fromRecords([{ id: 'a' }, { id: 'b' }, { id: 'subtotal' }], {
    rowKey: 'id',
    groupBy: () => 'g',
    cols: [{ name: 'id', total: 'count' }, 'at'],
    rules: [{ col: 'at', value: ({ row }) => `${row.index}:${row.name}` }],
  });
  expect(sketch(query(grid).omit(['id']), 'body')).toMatch(
    /0:g.a \/ .*1:g.b \/ .*2:g.subtotal \/ .*3:g.subtotal 2$/,
  );
});

it.each([
  [[1, 2, 2], 2],
  [[3, '1', 1], 2],
  [['a', 'a'], 1],
])('refuses the keys %j', (keys, index) => {
  const records = keys.map((id) => ({ id }));
  expect(refusal(() => fromRecords(records, { rowKey: 'id' })).message).toContain(
    `Record ${index} repeats`,
  );
});

it('refuses a key that an earlier list of the section has', () => {
  const add = (builder) => builder.body([{ id: 1 }], { rowKey: 'id' });
  expect(refusal(() => add(add(table())).grid()).code).toBe('duplicate-name');
});
