import { fromRecords, fromRows, heatMap, query, raw, table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { toXlsx } from 'spanwise/xlsx';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { load, read } from './workbook';

const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const firstColumn = (sheet) => times(sheet.rowCount, (y) => sheet.getCell(y + 1, 1));
const countOf = (items) => new Set(items).size;

describe('the size of a sheet', () => {
  it('counts each row of an outline once', async () => {
    const records = times(5000, (at) => ({ group: `G${at % 250}`, n: 1 }));
    const options = { groupBy: 'group', outline: true, cols: [{ name: 'n', total: 'sum' }] };
    const sheet = await read(fromRecords(records, options));
    expect([sheet.rowCount, sheet.lastRow.getCell(2).value]).toEqual([5252, 5000]);
  });

  it('counts only the rows that are shown', async () => {
    const grid = fromRecords(new Array(1_048_577).fill({ n: 1 }));
    await expect(toXlsx(grid)).rejects.toThrow('at least 1048577 × 1');
    expect((await read(query(grid).limit(0, 3))).rowCount).toBe(4);
  });

  it('counts the details that records have', async () => {
    const records = new Array(600_000).fill({ n: 1 });
    const grid = fromRecords(records, { detail: (_, index) => (index % 6 ? 'More' : null) });
    await expect(toXlsx(grid)).rejects.toThrow('at least 1100000 × 1');
  });
});

it('writes a file where there is no CompressionStream', async () => {
  const grid = fromRows(times(50, () => ['é😀', 1]));
  const packed = await toXlsx(grid);
  vi.stubGlobal('CompressionStream', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const stored = await toXlsx(grid);
  expect(stored.length).toBeGreaterThan(2 * packed.length);
  expect((await load(stored)).getCell('A50').value).toBe('é😀');
});

it('keeps the largest and the smallest numbers', async () => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const values = [MAX_VALUE, -MAX_VALUE, 1e-300, MIN_VALUE, '1e-400', 0, Infinity];
  const expected = [MAX_VALUE, -MAX_VALUE, 1e-300, '5e-324', '1e-400', 0, 'Infinity'];
  for (const numberFormat of [undefined, { maximumFractionDigits: 2 }]) {
    const sheet = await read(fromRows(values, { numberFormat }));
    expect(sheet.getRow(1).values.slice(1)).toEqual(expected);
    expect(sheet.getCell('A1').numFmt).toBeUndefined();
  }
  expect(toCsv(fromRows([MAX_VALUE]))).toBe('1.7976931348623157e+308\r\n');
});

it.each([
  ["'Q1'", 'Q1'],
  ['Tom\'s <b> & "co"', 'Tom\'s <b> & "co"'],
  ['hiStory\ufffe', 'hiStory 1'],
  ['\ud800', 'Sheet1'],
  ['[]:*?/\\', 'Sheet1'],
  [`''' ${'a'.repeat(40)}`, 'a'.repeat(31)],
  [`${'a'.repeat(30)}😀`, 'a'.repeat(30)],
  [`${'a'.repeat(30)}'s`, 'a'.repeat(30)],
])('names the sheet %j as Excel allows', async (sheet, name) => {
  expect((await read(fromRecords([{ a: 1 }]), { sheet })).name).toBe(name);
});

describe('formats and styles', () => {
  it('keeps the 200 formats that most cells have, and dates stay dates', async () => {
    const currencies = times(260, (at) => `Q${String.fromCharCode(65 + (at % 26), 65 + at / 26)}`);
    const builder = table();
    const add = (y, value, format) =>
      builder.td(y, 0, undefined, { value }).rule({ row: y, format });
    for (const [y, currency] of currencies.entries()) add(y, 5, { style: 'currency', currency });
    for (const y of [260, 261]) add(y, 0.5, { style: 'percent' });
    add(262, new Date('2024-01-31'), { dateStyle: 'long' });
    const cells = firstColumn(await read(builder.grid()));
    expect(countOf(cells.slice(0, 262).flatMap(({ numFmt }) => numFmt ?? []))).toBe(200);
    expect([cells[259].value, cells[260].numFmt]).toEqual([5, '#,##0%']);
    expect(cells[262].value).toEqual(new Date('2024-01-31'));
  });

  const channels = (hex) =>
    hex
      .slice(-6)
      .match(/../g)
      .map((pair) => Number.parseInt(pair, 16));
  const distance = (a, b) =>
    Math.max(...channels(a).map((one, at) => Math.abs(one - channels(b)[at])));

  it('makes near colours one, where there are too many fills and fonts', async () => {
    const colorAt = (y) => `#${((y * 2_654_435_761) % 2 ** 24).toString(16).padStart(6, '0')}`;
    const builder = table();
    for (let y = 0; y < 2000; y++) {
      builder.td(y, 0, y, { style: { background: colorAt(y), color: colorAt(y + 1) } });
    }
    const cells = firstColumn(await read(builder.grid()));
    const fills = cells.map(({ fill }) => fill.fgColor.argb);
    expect(countOf(fills)).toBeLessThanOrEqual(254);
    expect(countOf(cells.map(({ font }) => font.color.argb))).toBeLessThanOrEqual(511);
    expect(Math.max(...fills.map((fill, y) => distance(fill, colorAt(y))))).toBeLessThanOrEqual(26);
  });

  it('keeps a long heat map smooth', async () => {
    const rules = [heatMap({ colors: ['#f00', '#fff', '#08f'] })];
    const cells = firstColumn(
      await read(
        fromRows(
          times(2000, (y) => [y]),
          { rules },
        ),
      ),
    );
    const fills = cells.map(({ fill }) => fill.fgColor.argb);
    expect(countOf(fills)).toBeLessThanOrEqual(254);
    expect(Math.max(...fills.slice(1).map((fill, y) => distance(fill, fills[y])))).toBeLessThan(10);
  });

  it('reads the style of the table once, however many cells it has', async () => {
    const readsFor = async (rows) => {
      const color = vi.fn(() => 'red');
      const style = { color: { toString: color } };
      const builder = table({ style });
      for (let y = 0; y < rows; y++) builder.td(y, 0, y).td(y, 1, y);
      await toXlsx(builder.grid());
      return color.mock.calls.length;
    };
    expect([await readsFor(1), await readsFor(50)]).toEqual([1, 1]);
  });
});

describe('links', () => {
  const Link = () => null;

  it.each([
    [<a href="https://example.com/?a=1&b=<2>#c">x</a>, 'https://example.com/?a=1&b=%3C2%3E#c'],
    [
      <b>
        <Link href="/near" />
        <a href="http://example.com/é |%">x</a>
      </b>,
      'http://example.com/%C3%A9%20%7C%25',
    ],
    [<Link href="mailto:a@example.com">x</Link>, 'mailto:a@example.com'],
    [
      raw(
        `<!-- <a href="http://example.org"> --><a title="a href=b" data-href="c" HREF='https://example.com/?a&amp;b'>x</a>`,
      ),
      'https://example.com/?a&b',
    ],
    [<a href="file:///report.txt">x</a>, undefined],
    [raw('<a href="javascript:void 0">x</a>'), undefined],
    [<a href={`https://example.com/${'a'.repeat(2079)}`}>x</a>, undefined],
  ])('stay links if a sheet can follow them: %#', async (content, hyperlink) => {
    const cell = (await read(fromRows([content]))).getCell('A1');
    expect([cell.text, cell.hyperlink, !!cell.font.underline]).toEqual([
      'x',
      hyperlink,
      !!hyperlink,
    ]);
  });

  it('keep the type of their value, and stop at the most that a sheet holds', async () => {
    const render = (id) => <a href={`https://example.com/${id % 7}`}>{id}</a>;
    const sheet = await read(
      fromRecords(
        times(65_531, (id) => ({ id })),
        { cols: [{ name: 'id', render }] },
      ),
    );
    expect([sheet.getCell('A65531').value, sheet.getCell('A65532').value]).toEqual([
      { text: 65_529, hyperlink: 'https://example.com/2' },
      65_530,
    ]);
  });
});

describe('the window and the page', () => {
  const report = (columns, label = 'North') =>
    fromRecords(
      [{ a: label, b: label, ...Object.fromEntries(times(columns, (x) => [`c${x}`, 12_345_678])) }],
      { groupBy: ['a', 'b'] },
    );

  it('freezes no stub that would fill the window', async () => {
    expect((await read(report(3))).views[0]).toMatchObject({ xSplit: 2, ySplit: 1 });
    expect((await read(report(3, 'x'.repeat(58)))).views[0]).toMatchObject({
      xSplit: 0,
      ySplit: 1,
    });
  });

  it.each([
    [3, 'portrait', true, undefined],
    [16, 'landscape', true, undefined],
    [30, 'landscape', false, 'A:B'],
  ])('prints %i columns in %s', async (columns, orientation, fitToPage, printTitlesColumn) => {
    const { pageSetup } = await read(report(columns));
    expect(pageSetup).toMatchObject({ orientation, fitToPage, printTitlesRow: '1:1' });
    expect(pageSetup.printTitlesColumn).toBe(printTitlesColumn);
  });
});
