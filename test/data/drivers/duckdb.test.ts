import { DuckDBInstance } from '@duckdb/node-api';
import { fromRecords, fromRows, pivot, query, streamRecords } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { afterAll, expect, it } from 'vitest';
import { read } from '../../output/export/workbook';
import { sketch } from '../../support/read';

const database = await DuckDBInstance.create();
const connection = await database.connect();
afterAll(() => {
  connection.closeSync();
  database.closeSync();
});
const select = async (sql) => (await connection.runAndReadAll(`select ${sql}`)).getRowObjects();

it.each([
  ['12.50::decimal(9, 2)', '12.50'],
  ["date '2026-01-02'", '2026-01-02'],
  ["timestamp '2026-01-02 03:04:05.123456'", '2026-01-02 03:04:05.123456'],
  ["timestamptz '2026-01-02 03:04:05+02'", 'Jan 2, 2026, 10:04:05 AM'],
  ["'infinity'::timestamptz", 'infinity'],
  ["time '09:05'", '09:05:00'],
  ['interval 3 day', '3 days'],
  ['170141183460469231731687303715884105727::hugeint', '170141183460469231731687303715884105727'],
  ["['a', null, 'b']", 'a, b'],
  ['[1.5, 2.5]::decimal(2, 1)[2]', '1.5, 2.5'],
  ['[{ x: 1 }]', "{'x': 1}"],
  ["{ x: 1, y: { z: ['p', 'q'] } }", '1 | p, q'],
  ["map { 'p': 1, 'q': 2 }", '1 | 2'],
  ['union_value(n := 2)', '2'],
])('shows %s', async (sql, expected) => {
  const records = await select(`${sql} as a`);
  for (const cols of [undefined, ['a']]) {
    const grid = fromRecords(records, { cols, timeZone: 'Asia/Tokyo' });
    expect(sketch(grid, 'body').replaceAll('\u00a0', ' ')).toBe(expected);
  }
});

const SALES = `{ city: city } as shop, paid::decimal(38, 2) as paid, t::timestamp as local,
  (t || 'Z')::timestamptz as at, tags from (values
  ('Oslo', '12.50', '2025-12-31 23:30:00', ['a', 'b']),
  ('Rome', '9007199254740993.01', '2026-01-01 02:00:00', ['b']),
  ('Oslo', '-0.05', '2026-02-01 12:00:00', [])) as sales(city, paid, t, tags)`;
const sales = await select(SALES);

it('totals and sorts decimals exactly, and reads the fields of a struct', async () => {
  const cols = [
    { name: 'city', field: 'shop.city' },
    { name: 'paid', total: 'sum' },
  ];
  expect(sketch(query(fromRecords(sales, { cols })).sortBy('paid'))).toBe(
    'City | Paid / Oslo | -0.05 / Oslo | 12.50 / Rome | 9007199254740993.01 / Total | 9007199254741005.46',
  );
  expect(sketch(pivot(sales, { rows: ['shop.city'], values: ['paid'] }), 'body')).toBe(
    'Oslo | 12.45 / Rome | 9007199254740993.01',
  );
  let html = '';
  for await (const chunk of streamRecords(sales)) html += chunk;
  expect(sketch(html)).toBe(sketch(fromRecords(sales)));
});

it("groups by period in the table's zone, unless the column has no zone", () => {
  const years = (field) =>
    sketch(pivot(sales, { rows: [{ field, by: 'year' }], timeZone: 'Europe/Oslo' }), 'body');
  expect([years('at'), years('local')]).toEqual(['2026 | 3', '2025 | 1 / 2026 | 2']);
});

it('exports numbers, dates and lists', async () => {
  const local = { name: 'local', format: { dateStyle: 'short', timeStyle: 'short' } };
  const options = { cols: ['shop', 'paid', local, 'at', 'tags'], timeZone: 'Europe/Oslo' };
  const grid = fromRecords(sales.slice(0, 1), options);
  const at = new Date('2025-12-31T23:30Z');
  const plain = {
    shop: { city: 'Oslo' },
    paid: '12.50',
    local: '2025-12-31 23:30:00',
    at,
    tags: ['a', 'b'],
  };
  expect(toCsv(grid)).toBe(toCsv(fromRecords([plain], options)));
  expect((await read(grid)).getRow(3).values.slice(1)).toEqual([
    'Oslo',
    12.5,
    at,
    new Date('2026-01-01T00:30Z'),
    'a, b',
  ]);
});

it('formats each item of a list, also in rows that are lists', async () => {
  const rows = (await connection.runAndReadAll('select [1000.5], [1000.5, 2]')).getRows();
  const format = { minimumFractionDigits: 2 };
  const [[a, b]] = rows;
  expect(sketch(fromRows(rows), 'body')).toBe('1000.5 | 1000.5, 2.0');
  const cols = ['a', 'b'].map((name) => ({ name, format }));
  expect(sketch(fromRecords([{ a, b }], { cols }), 'body')).toBe('1,000.50 | 1,000.50, 2.00');
});

it("gives callbacks the client's own objects", () => {
  const cols = [
    { name: 'shop', render: ({ entries }) => entries.city },
    { name: 'tags', format: ({ items }) => items.length },
  ];
  expect(sketch(fromRecords(sales, { cols }), 'body')).toBe('Oslo | 2 / Rome | 1 / Oslo | 0');
});
