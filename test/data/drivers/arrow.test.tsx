import * as arrow from 'apache-arrow';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { renderToString } from 'preact-render-to-string';
import { fromRecords, pivot, query, streamRecords, table, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { Col, Table } from 'spanwise/preact';
import { describe, expect, it } from 'vitest';
import { read } from '../../output/export/workbook';
import { sketch, textsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';

const { Field, vectorFromArray: vector } = arrow;

/** Through the wire format, as a table comes from a file or a server. */
const tableOf = (columns) => arrow.tableFromIPC(arrow.tableToIPC(new arrow.Table(columns)));
const words = (units, bits = 128) =>
  Uint32Array.from({ length: bits / 32 }, (_, at) =>
    Number(BigInt.asUintN(32, units >> BigInt(at * 32))),
  );
const money = new arrow.Decimal(2, 38, 128);
const cents = (...list) =>
  vector(
    list.map((units) => (units === null ? null : words(units))),
    money,
  );
const ticks = (type, ...list) =>
  arrow.makeVector(arrow.makeData({ type, length: list.length, data: type.ArrayType.from(list) }));
const shown = (column, options) =>
  textsOf(fromRecords(tableOf({ a: column }), options), 'body').map((row) =>
    row.join('|').replaceAll('\u00a0', ' '),
  );

describe('an Arrow column', () => {
  it('shows any decimal as decimal.js does', () => {
    const Exact = Decimal.clone({ precision: 100 });
    const units = fc.oneof(fc.bigInt(-999n, 999n), fc.bigInt(1n - 10n ** 38n, 10n ** 38n - 1n));
    const check = (value, scale, bits) => {
      const column = vector([words(value, bits)], new arrow.Decimal(scale, 38, bits));
      const expected = new Exact(`${value}e${-scale}`).toFixed(Math.max(scale, 0));
      expect(shown(column)).toEqual([expected]);
    };
    fc.assert(
      fc.property(units, fc.integer({ min: -3, max: 38 }), fc.constantFrom(128, 256), check),
      SEEDED,
    );
  });

  const day = Date.UTC(2026, 0, 2);
  const point = new arrow.Struct([
    new Field('x', money, true),
    new Field('on', new arrow.DateDay(), true),
  ]);
  const entry = new arrow.Struct([new Field('key', new arrow.Utf8()), new Field('value', money)]);
  it.each([
    ['days', vector([day, null, -864e5], new arrow.DateDay()), ['2026-01-02', '', '1969-12-31']],
    ['days in milliseconds', vector([day], new arrow.DateMillisecond()), ['2026-01-02']],
    ['an open end', ticks(new arrow.DateDay(), 2 ** 31 - 1), ['Infinity']],
    [
      'seconds',
      ticks(new arrow.TimestampSecond(), 0n, 600n),
      ['1970-01-01 00:00:00', '1970-01-01 00:10:00'],
    ],
    [
      'microseconds',
      ticks(new arrow.TimestampMicrosecond(), 1767323045123456n, -1n),
      ['2026-01-02 03:04:05.123456', '1969-12-31 23:59:59.999999'],
    ],
    [
      'nanoseconds',
      ticks(new arrow.TimestampNanosecond(), 1767323045100000000n),
      ['2026-01-02 03:04:05.1'],
    ],
    [
      'a zone',
      vector([day], new arrow.TimestampMillisecond('Asia/Tokyo')),
      ['Jan 1, 2026, 7:00:00 PM'],
    ],
    ['times in seconds', ticks(new arrow.TimeSecond(), 0, 32700), ['00:00:00', '09:05:00']],
    ['times in milliseconds', ticks(new arrow.TimeMillisecond(), 32700250), ['09:05:00.25']],
    [
      'times in microseconds',
      ticks(new arrow.TimeMicrosecond(), 32700000000n, 86399999999n),
      ['09:05:00', '23:59:59.999999'],
    ],
    ['times in nanoseconds', ticks(new arrow.TimeNanosecond(), 32700000000000n), ['09:05:00']],
    [
      '64-bit integers',
      vector([2n ** 63n - 1n, null], new arrow.Int64()),
      ['9223372036854775807', ''],
    ],
    [
      '32-bit floats',
      vector([1.1, 16777216, Number.NaN], new arrow.Float32()),
      ['1.1', '16777216', ''],
    ],
    ['booleans', vector([true, false, null], new arrow.Bool()), ['true', 'false', '']],
    ['nulls', vector([null], new arrow.Null()), ['']],
    ['a dictionary', vector(['b', null, 'b']), ['b', '', 'b']],
    [
      'a dictionary of days',
      vector([day], new arrow.Dictionary(new arrow.DateDay(), new arrow.Int32())),
      ['2026-01-02'],
    ],
    [
      'lists',
      vector([[day, day], [], null], new arrow.List(new Field('item', new arrow.DateDay()))),
      ['2026-01-02, 2026-01-02', '', ''],
    ],
    [
      'lists of one size',
      vector([[1.1, 2]], new arrow.FixedSizeList(2, new Field('item', new arrow.Float32()))),
      ['1.1, 2'],
    ],
    ['structs', vector([{ x: words(5n), on: day }, null], point), ['0.05|2026-01-02', '|']],
    [
      'maps',
      vector(
        [new Map([['p', words(5n)]]), new Map([['q', words(-5n)]])],
        new arrow.Map_(new Field('entries', entry)),
      ),
      ['0.05|', '|-0.05'],
    ],
  ])('shows %s', (_, column, expected) => {
    expect(shown(column, { timeZone: 'America/New_York' })).toEqual(expected);
  });

  it('is kept beside another of the same name', () => {
    const fields = ['id', 'id', 'constructor'].map((name) => new Field(name, new arrow.Int32()));
    const children = [1, 2, 3].map((n) => vector([n], new arrow.Int32()).data[0]);
    const data = arrow.makeData({ type: new arrow.Struct(fields), length: 1, children });
    expect(sketch(fromRecords(arrow.makeVector(data)))).toBe('Id | id:1 | Constructor / 1 | 2 | 3');
  });
});

describe('an Arrow table', () => {
  const times = ['2025-12-31T23:30Z', '2026-01-01T02:00Z', '2026-02-01T12:00Z'].map(Date.parse);
  const whole = tableOf({
    shop: vector(['Oslo', 'Rome', 'Oslo']),
    paid: cents(1250n, 900719925474099301n, -5n),
    local: vector(times, new arrow.TimestampMillisecond()),
    at: vector(times, new arrow.TimestampMillisecond('UTC')),
  });
  const sales = whole.slice(0, 1).concat(whole.slice(1));
  const cols = ['shop', { name: 'paid', total: 'sum' }];
  const EXPECTED =
    'Shop | Paid / Oslo | 12.50 / Rome | 9007199254740993.01 / Oslo | -0.05 / Total | 9007199254741005.46';

  it.each([
    ['itself', () => sales],
    ['its rows', () => sales.toArray()],
    ['its batches', () => sales.batches],
    ['a reader', () => arrow.RecordBatchReader.from(arrow.tableToIPC(sales))],
  ])('is totalled exactly, as %s', async (_, data) => {
    expect(sketch(fromRecords(data(), { cols }))).toBe(EXPECTED);
    expect(sketch(table().cols(cols).body(data()))).toBe(EXPECTED);
    const element = (
      <Table data={data()}>
        <Col name="shop" />
        <Col name="paid" total="sum" />
      </Table>
    );
    expect(sketch(renderToString(element))).toBe(EXPECTED);
    let html = '';
    for await (const chunk of streamRecords(data(), { cols })) html += chunk;
    expect(sketch(html)).toBe(EXPECTED);
  });

  it('streams from a reader of bytes that are on their way', async () => {
    const reader = await arrow.RecordBatchReader.from(new Blob([arrow.tableToIPC(sales)]).stream());
    let html = '';
    for await (const chunk of streamRecords(reader)) html += chunk;
    expect(sketch(html)).toBe(sketch(fromRecords(sales)));
  });

  it('sorts decimals as numbers', () => {
    const sorted = query(fromRecords(sales, { cols: ['paid'] })).sortBy('paid');
    expect(sketch(sorted, 'body')).toBe('-0.05 / 12.50 / 9007199254740993.01');
  });

  it("groups by period in the table's zone, unless the column has no zone", () => {
    const years = (field) =>
      sketch(pivot(sales, { rows: [{ field, by: 'year' }], timeZone: 'Europe/Oslo' }), 'body');
    expect([years('at'), years('local')]).toEqual(['2026 | 3', '2025 | 1 / 2026 | 2']);
  });

  it('exports numbers and dates', async () => {
    const local = { name: 'local', format: { dateStyle: 'short', timeStyle: 'short' } };
    const grid = fromRecords(sales.slice(0, 1), {
      cols: ['shop', 'paid', local, 'at'],
      timeZone: 'Europe/Oslo',
    });
    expect(toCsv(grid)).toContain('Oslo,12.50,2025-12-31 23:30:00,');
    expect((await read(grid)).getRow(2).values.slice(1)).toEqual([
      'Oslo',
      12.5,
      new Date('2025-12-31T23:30Z'),
      new Date('2026-01-01T00:30Z'),
    ]);
  });

  it('gives callbacks the same plain records in each render', () => {
    const seen = new Set();
    for (const _ of [1, 2])
      toHtml(fromRecords(sales, { rowProps: (record) => void seen.add(record) }));
    expect([...seen].map(({ paid }) => paid)).toEqual(['12.50', '9007199254740993.01', '-0.05']);
  });
});
