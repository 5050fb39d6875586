import ExcelJS from 'exceljs';
import { fromRecords, fromRows, pivot, query, table } from 'spanwise';
import { paginate } from 'spanwise/print';
import { toXlsx } from 'spanwise/xlsx';
import { describe, expect, it } from 'vitest';
import { read } from './workbook';

const sheetsOf = async (...given) =>
  (await new ExcelJS.Workbook().xlsx.load(await toXlsx(...given))).worksheets;
const valuesOf = (sheet) =>
  sheet
    .getSheetValues()
    .slice(1)
    .map((row) => row.slice(1));

describe('several sheets', () => {
  const sales = fromRecords([{ shop: 'Oslo', sold: 2 }], {
    caption: 'Sales',
    subtitle: 'March',
    notes: [{ col: 'sold', content: 'Net' }],
  });
  const costs = fromRecords([{ shop: 'Rome', cost: 3 }], {
    caption: 'Spending',
    notes: [{ col: 'shop', content: 'New' }],
  });

  it('each have their own cells, notes and options', async () => {
    const list = [
      sales,
      { grid: costs, sheet: 'Costs', caption: false },
      table().td(0, 0, 'Oslo'),
      query(costs),
    ];
    const sheets = await sheetsOf(list, { caption: true });
    expect(sheets.map(({ name }) => name)).toEqual(['Sales', 'Costs', 'Sheet3', 'Spending']);
    expect(valuesOf(sheets[0]).slice(0, 4)).toEqual([
      ['Sales'],
      ['March'],
      ['Shop', 'Sold'],
      ['Oslo', 2],
    ]);
    expect(valuesOf(sheets[1]).slice(0, 2)).toEqual([
      ['Shop', 'Cost'],
      ['Rome', 3],
    ]);
    expect(valuesOf(sheets[2])).toEqual([['Oslo']]);
    expect([sheets[0].getCell('B3').note, sheets[1].getCell('A1').note]).toEqual(['Net', 'New']);
    expect(sheets.map(({ pageSetup }) => pageSetup.printTitlesRow)).toEqual([
      '1:3',
      '1:1',
      undefined,
      '1:2',
    ]);
  });

  it('get names that differ in more than case, within 31 characters', async () => {
    const long = 'A very long name for one small sheet';
    const names = ['Q1', 'q1', 'Q1 (2)', 'Q1?', long, long, 'Sheet8', ''];
    const sheets = await sheetsOf(names.map((sheet) => ({ grid: fromRows([[1]]), sheet })));
    expect(sheets.map(({ name }) => name)).toEqual([
      'Q1',
      'q1 (3)',
      'Q1 (2)',
      'Q1 (4)',
      'A very long name for one small',
      'A very long name for one sm (2)',
      'Sheet8',
      'Sheet8 (2)',
    ]);
  });

  it('are named in an error', async () => {
    await expect(toXlsx([sales, { grid: [] }])).rejects.toThrow(/^In sheet 2: Expected a Grid/);
    await expect(toXlsx([])).rejects.toThrow(/empty list/);
  });
});

describe('excelFormat', () => {
  const code = '#,##0.0" km";[Red]-#,##0.0" km"';
  const formatsIn = (sheet, address) => address.split(' ').map((one) => sheet.getCell(one).numFmt);
  const trips = [
    { to: 'Oslo', km: 1200, on: '2026-03-01' },
    { to: 'Rome', km: -5, on: null },
  ];

  it("formats a column's numbers, dates and total, also after a transpose, but not a count", async () => {
    const cols = [
      'to',
      { name: 'km', total: 'sum', format: (km) => `${km} km`, excelFormat: code },
      { name: 'on', total: 'count', format: { dateStyle: 'long' }, excelFormat: 'ddd d mmm' },
    ];
    const grid = fromRecords(trips, { cols });
    const sheet = await read(grid);
    expect(sheet.getCell('B2').value).toBe(1200);
    expect(formatsIn(sheet, 'B1 B2 B4 C2 C4')).toEqual([
      undefined,
      code,
      code,
      'ddd d mmm',
      undefined,
    ]);
    expect(sheet.getColumn(2).width).toBeGreaterThan('1,200.0 km'.length);
    expect(formatsIn(await read(query(grid).transpose()), 'B2 B3')).toEqual([code, 'ddd d mmm']);
  });

  it("gives way to a rule's format", async () => {
    const rules = [{ row: 1, col: 'km', format: { style: 'percent' } }];
    const sheet = await read(
      fromRecords(trips, { cols: [{ name: 'km', excelFormat: code }], rules }),
    );
    expect(formatsIn(sheet, 'A2 A3')).toEqual([code, '#,##0%']);
  });

  it.each([
    ['cols', 'B2 C2 B4'],
    ['rows', 'C2 C3 C6'],
  ])('formats a value of a pivot on its %s', async (valuesOn, cells) => {
    const values = [{ field: 'km', excelFormat: code }, {}];
    const sheet = await read(pivot(trips, { rows: ['to'], values, valuesOn, totals: true }));
    expect(formatsIn(sheet, cells)).toEqual([code, undefined, code]);
  });

  it.each(['0" km', '[Red0', '0;0;0;0;0', '0'.repeat(256)])(
    'refuses %s, which would damage the file',
    async (excelFormat) => {
      await expect(
        toXlsx(fromRecords(trips, { cols: [{ name: 'km', excelFormat }] })),
      ).rejects.toThrow(/excelFormat of "km"/);
    },
  );
});

it("keeps a group's excelFormat from a column with a format of its own", async () => {
  const children = ['sold', { name: 'share', format: { style: 'percent' } }];
  const grid = fromRecords([{ q1: { sold: 2, share: 0.25 } }], {
    cols: [{ name: 'q1', excelFormat: '0.0 "€"', children }],
  });
  const [sheet] = await sheetsOf(grid);
  expect(['A3', 'B3'].map((at) => sheet.getCell(at).numFmt)).toEqual(['0.0 "€"', '#,##0%']);
});

it('gives a printed page the titles and the excelFormat of its table', async () => {
  const grid = fromRecords([{ sold: 2 }], {
    caption: 'Sales',
    subtitle: 'March',
    cols: [{ name: 'sold', excelFormat: '0.0' }],
  });
  const [sheet] = await sheetsOf(paginate(grid, { rows: 5 }), { caption: true });
  expect([sheet.name, ...valuesOf(sheet).flat().slice(0, 4)]).toEqual([
    'Sales',
    'Sales',
    'March',
    'Sold',
    2,
  ]);
  expect(sheet.getCell('A4').numFmt).toBe('0.0');
});
