import * as flechette from '@uwdata/flechette';
import { renderToString } from 'preact-render-to-string';
import { fromRecords, pivot, streamRecords, table, toHtml } from 'spanwise';
import { arrow, records } from 'spanwise/features';
import { Table } from 'spanwise/preact';
import { createTable } from 'spanwise/preact/lean';
import { describe, expect, it } from 'vitest';
import { sketch, textsOf } from '../../support/read';

const { columnFromArray, TimeUnit } = flechette;
const timeZone = 'America/New_York';

/** Through the wire format, in batches of two rows, as a table comes from a file or a server. */
function tableOf(columns, options) {
  const made = flechette.tableFromColumns(
    Object.entries(columns).map(([name, [type, ...values]]) => [
      name,
      columnFromArray(values, type, { maxBatchRows: 2 }),
    ]),
  );
  return flechette.tableFromIPC(flechette.tableToIPC(made, {}), options);
}

const day = Date.UTC(2026, 1, 1);
const money = flechette.decimal(38, 2);
const COLUMNS = [
  ['days', [flechette.dateDay(), day, null, -864e5], ['2026-02-01', '', '1969-12-31']],
  ['days in milliseconds', [flechette.dateMillisecond(), day], ['2026-02-01']],
  ['seconds', [flechette.timestamp(TimeUnit.SECOND), day + 6e5], ['2026-02-01 00:10:00']],
  [
    'nanoseconds',
    [flechette.timestamp(TimeUnit.NANOSECOND), BigInt(day + 100) * 1_000_000n],
    ['2026-02-01 00:00:00.1'],
  ],
  ['a zone', [flechette.timestamp(TimeUnit.MICROSECOND, 'UTC'), day], ['Jan 31, 2026, 7:00:00 PM']],
  ['times', [flechette.timeMicrosecond(), 32_700_000_000n], ['09:05:00']],
  ['32-bit floats', [flechette.float32(), 1.1], ['1.1']],
  ['decimals', [money, 1250n, null, -900719925474099301n], ['12.50', '', '-9007199254740993.01']],
  ['short decimals', [flechette.decimal(9, 3, 32), 1n, 2n, -1234n], ['0.001', '0.002', '-1.234']],
  ['64-bit decimals', [flechette.decimal(18, 1, 64), 1n, 2n, -3n], ['0.1', '0.2', '-0.3']],
  ['a dictionary of days', [flechette.dictionary(flechette.dateDay()), day], ['2026-02-01']],
  [
    'lists',
    [flechette.list(flechette.dateDay()), [day, day], null],
    ['2026-02-01, 2026-02-01', ''],
  ],
  [
    'structs',
    [flechette.struct({ x: money, on: flechette.dateDay() }), { x: 125n, on: day }, null],
    ['1.25|2026-02-01', '|'],
  ],
  ['maps', [flechette.map(flechette.utf8(), flechette.dateDay()), [['from', day]]], ['2026-02-01']],
];

describe.each([
  {},
  { useDate: true, useBigInt: true, useMap: true, useProxy: true },
  { useDecimalInt: true, useBigIntTimestamp: true },
])('a column that is read with %j', (options) => {
  it.each(COLUMNS)('shows %s', (_, column, expected) => {
    const rows = textsOf(fromRecords(tableOf({ a: column }, options), { timeZone }), 'body');
    expect(rows.map((row) => row.join('|').replaceAll('\u00a0', ' '))).toEqual(expected);
  });
});

describe('a table of Flechette', () => {
  const sales = tableOf({
    day: [flechette.dateDay(), day - 864e5, day, day],
    paid: [money, 1250n, 900719925474099301n, -5n],
  });
  const cols = ['day', { name: 'paid', total: 'sum' }];
  const EXPECTED =
    'Day | Paid / 2026-01-31 | 12.50 / 2026-02-01 | 9007199254740993.01 / 2026-02-01 | -0.05 / Total | 9007199254741005.46';

  it('is totalled exactly, wherever records are taken', async () => {
    expect(sketch(fromRecords(sales, { cols }))).toBe(EXPECTED);
    expect(sketch(table().cols(cols).body(sales))).toBe(EXPECTED);
    expect(sketch(renderToString(<Table data={sales} cols={cols} />))).toBe(EXPECTED);
    let html = '';
    for await (const chunk of streamRecords(sales, { cols })) html += chunk;
    expect(sketch(html)).toBe(EXPECTED);
  });

  it('pivots a day into its own month in every zone', () => {
    const months = pivot(sales, { rows: [{ field: 'day', by: 'month' }], timeZone });
    expect(sketch(months, 'body')).toBe('Jan 2026 | 1 / Feb 2026 | 2');
  });

  it('keeps two columns of one name apart', () => {
    const twins = sales.selectAt([0, 1], ['a', 'a']);
    expect(textsOf(fromRecords(twins), 'body')[0]).toEqual(['2026-01-31', '12.50']);
  });

  it('is converted once, for all renders', () => {
    const seen = new Set();
    for (const _ of [1, 2]) toHtml(fromRecords(sales, { rowProps: (sale) => void seen.add(sale) }));
    expect(seen.size).toBe(3);
  });

  it('needs its feature in a lean table', () => {
    const [Bare, Reading] = [createTable(records), createTable(arrow)];
    expect(() => renderToString(<Bare data={sales.selectAt([0])} />)).toThrow('import { arrow }');
    expect(renderToString(<Reading data={sales} />)).toContain('2026-01-31');
  });
});
