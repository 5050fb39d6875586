import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { fromRecords, fromRows, table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { toXlsx } from 'spanwise/xlsx';
import { expect, it } from 'vitest';
import { textsOf } from '../support/read';
import { convert } from './convert';

/** The text that LibreOffice shows for a file, to a reader in `locale`. */
function shownIn(locale, name, content, ...options) {
  const path = convert(name, content, 'csv:Text - txt - csv (StarCalc):44,34,76', locale, options);
  const csv = readFileSync(path, 'utf8');
  return Papa.parse(csv.replace(/\n$/, ''), { delimiter: ',', newline: '\n' }).data;
}

/** Without what cannot be seen: marks of direction, and the kind of a space or a minus. */
const plain = (text) =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/\s/g, ' ')
    .replaceAll('−', '-');

const NUMBERS = [1234.5678, -1234.5, 1, 2, 0, 0.5, 1_234_567, 123_456_789_012];
const NUMBER_FORMATS = [
  {},
  { maximumFractionDigits: 2 },
  { minimumFractionDigits: 2, maximumFractionDigits: 2, useGrouping: false },
  { minimumIntegerDigits: 3, maximumFractionDigits: 0 },
  { signDisplay: 'always', maximumFractionDigits: 1 },
  { signDisplay: 'exceptZero', maximumFractionDigits: 1 },
  { style: 'percent', maximumFractionDigits: 1 },
  { style: 'currency', currency: 'EUR' },
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'JPY', currencyDisplay: 'name' },
  { style: 'unit', unit: 'day', unitDisplay: 'long', maximumFractionDigits: 1 },
  { style: 'unit', unit: 'kilometer-per-hour' },
];
const DATES = ['2024-01-31T15:04:05Z', '2025-11-05T07:08:09Z'].map((text) => new Date(text));
const DATE_FORMATS = [
  { dateStyle: 'short' },
  { dateStyle: 'long' },
  { dateStyle: 'full' },
  { year: 'numeric', month: 'long' },
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { dateStyle: 'short', timeStyle: 'medium', hourCycle: 'h23' },
];

function sampler(locale, extra = {}) {
  const builder = table({ locale, timeZone: 'Asia/Tokyo' });
  const rules = [...NUMBER_FORMATS, ...DATE_FORMATS].map((format, row) => {
    const values = row < NUMBER_FORMATS.length ? NUMBERS : DATES;
    for (const [col, value] of values.entries()) builder.td(row, col, undefined, { value });
    return { row, format: { ...format, ...extra } };
  });
  for (const rule of rules) builder.rule(rule);
  return builder.grid();
}

const both = (page, sheet) =>
  page.flatMap((row, y) => row.map((text, x) => [plain(text), plain(sheet[y][x])]));

it.each(['en-US', 'en-GB', 'de-DE', 'es-ES', 'fr-FR', 'sv-SE', 'ko-KR', 'ja-JP'])(
  'shows what the page shows in %s',
  async (locale) => {
    const grid = sampler(locale);
    const pairs = both(textsOf(grid), shownIn(locale, 'a.xlsx', await toXlsx(grid)));
    expect(pairs.filter(([page]) => page)).toHaveLength(108);
    expect(pairs.filter(([page, sheet]) => page !== sheet)).toEqual([]);
  },
);

it('shows Arabic with Latin digits, and a plain number where the page has only a word', async () => {
  const sheet = shownIn('en-US', 'a.xlsx', await toXlsx(sampler('ar-EG')));
  const pairs = both(textsOf(sampler('ar-EG', { numberingSystem: 'latn' })), sheet);
  expect(pairs.filter(([page, shown]) => page !== shown)).toEqual([
    ['يوم', '1'],
    ['يومان', '2'],
  ]);
});

it('shows any text as it is', async () => {
  const texts = [
    'constructor',
    '__proto__',
    'a\ufffdb',
    'one\ntwo',
    '_x0041_',
    '_x41_',
    '_x0041\x01',
    '=1+1',
    '007',
    ' a  b ',
    '😀',
  ];
  expect(shownIn('en-US', 'a.xlsx', await toXlsx(fromRows(texts)))).toEqual([texts]);
});

it('shows every digit of a long number', async () => {
  const numbers = [1234567890123456, 123456789012345, 12345678901234.56];
  expect(shownIn('en-US', 'a.xlsx', await toXlsx(fromRows(numbers)))).toEqual([
    numbers.map(String),
  ]);
});

it('opens a workbook with levels, comments and a title', async () => {
  const grid = fromRecords([{ region: 'N', sold: 1 }], {
    groupBy: 'region',
    cols: [{ name: 'sold', total: 'sum' }],
    caption: 'Sales',
    outline: true,
    notes: [{ col: 'sold', content: 'Units' }],
  });
  expect(shownIn('en-US', 'a.xlsx', await toXlsx(grid, { caption: true })).join(' / ')).toBe(
    'Sales, / Region,Sold / N,1 / ,1 / Total,1 / 1 Units,',
  );
});

it('reads the CSV of the manual as numbers in German', () => {
  const read = (options) => {
    const csv = toCsv(fromRows([1.234, 'x']), { separator: ';', ...options });
    return shownIn('de-DE', 'a.csv', csv, '--infilter=CSV:59,34,76,1,,1031')[0][0];
  };
  expect([read({ decimal: ',' }), read()]).toEqual(['1,234', '1234']);
});

it("opens a workbook of several sheets, and shows a column's own format", async () => {
  const cols = [{ name: 'km', excelFormat: '#,##0.0" km";(#,##0.0)' }];
  const notes = [{ col: 'km', content: 'Net' }];
  const trips = fromRecords([{ km: 1200 }, { km: -5 }], {
    cols,
    notes,
    caption: 'Trips',
    subtitle: 'March',
  });
  const workbook = await toXlsx([trips, trips], { caption: true });
  const opened = readFileSync(convert('trips.xlsx', workbook, 'fods'), 'utf8');
  expect(opened.match(/(?<=<table:table table:name=")[^"]*/g)).toEqual(['Trips', 'Trips (2)']);
  for (const shown of ['>March<', '>1,200.0 km<', '>(5.0)<', '<office:annotation ']) {
    expect(opened.split(shown).length - 1, shown).toBe(2);
  }
});
