import ExcelJS from 'exceljs';
import { fromRecords, fromRows, query, raw, table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { toXlsx } from 'spanwise/xlsx';
import { describe, expect, it } from 'vitest';
import { refusal } from './support/read';

const nested = fromRecords([{ id: 1, G: { a: 'x', b: 2.5 } }], {
  labels: (_, path) => path.at(-1),
});

describe('toCsv', () => {
  it('repeats the value of a span, or writes it once', () => {
    expect(toCsv(nested)).toBe('id,G,G\r\nid,a,b\r\n1,x,2.5\r\n');
    expect(toCsv(nested, { spans: 'once', separator: ';', bom: true })).toBe(
      '\ufeffid;G;\r\n;a;b\r\n1;x;2.5\r\n',
    );
  });

  it('quotes as RFC 4180 says, and keeps an empty row', () => {
    expect(toCsv(fromRows(['a,b', 'say "hi"', 'x\ny', 'a|b']), { separator: '|' })).toBe(
      '"a,b"|"say ""hi"""|"x\ny"|"a|b"\r\n',
    );
    expect(toCsv(fromRows([[1], [null]]))).toBe('1\r\n""\r\n');
  });

  it('defuses formulas, in headers too, while negative numbers stay numbers', () => {
    expect(
      toCsv(fromRows(['=1+1', '+a', '-1+2', '@x', ' =x', -5, '-5.50', -7n], { head: ['=h'] })),
    ).toBe("'=h,,,,,,,\r\n'=1+1,'+a,'-1+2,'@x,' =x,-5,-5.50,-7\r\n");
  });

  it('writes values, not their formats, and the text of elements without one', () => {
    const grid = table().cols([{ name: 0, format: { style: 'percent' } }, 1, 2, 3, 4, 5]);
    grid
      .rowHandle('r')
      .tdMultiple([
        0.1 + 0.2,
        <b key="b">bold {1}</b>,
        raw('a &amp; <i>b</i>'),
        new Date('2024-01-31'),
        new Date(1000),
      ])
      .td(5, <i>four</i>, { value: 4 });
    expect(toCsv(grid)).toBe('0.3,bold 1,a & b,2024-01-31,1970-01-01T00:00:01.000Z,4\r\n');
  });

  it('writes the rendered text of an object or a function in a record, which it never calls', () => {
    const record = { owner: { name: 'Shop' }, remove: () => expect.unreachable() };
    const cols = [
      { name: 'owner', render: (owner) => owner.name },
      { name: 'remove', render: () => <i>x</i> },
    ];
    const grid = fromRecords([record], { cols });
    expect(toCsv(grid)).toBe('Owner,Remove\r\nShop,x\r\n');
    expect(toCsv(query(grid).transpose())).toBe('Owner,Shop\r\nRemove,x\r\n');
  });

  it('exports a table after its queries, without the empty message', () => {
    expect(
      toCsv(
        query(nested)
          .select(['id'])
          .where(() => false),
      ),
    ).toBe('id\r\n');
  });

  it('refuses a separator that cannot work', () => {
    expect(refusal(() => toCsv(nested, { separator: '"' })).code).toBe('invalid-option');
  });
});

describe('toXlsx', () => {
  async function read(source, options) {
    const book = await new ExcelJS.Workbook().xlsx.load(await toXlsx(source, options));
    return book.worksheets[0];
  }
  const firstRow = async (source) => (await read(source)).getRow(1).values.slice(1);

  it('merges spans, and makes headers bold and frozen', async () => {
    const sheet = await read(nested);
    expect(sheet.model.merges.toSorted()).toEqual(['A1:A2', 'B1:C1']);
    expect([sheet.getCell('B2').font.bold, sheet.getCell('B3').font?.bold]).toEqual([
      true,
      undefined,
    ]);
    expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 2 });
    expect((await read(query(nested).transpose())).views[0]).toMatchObject({
      state: 'frozen',
      xSplit: 2,
    });
  });

  it('types numbers, dates and booleans', async () => {
    const date = new Date('2024-01-31T12:00:00Z');
    expect(await firstRow(fromRows([-1.5, '12.50', 7n, date, false]))).toEqual([
      -1.5,
      12.5,
      7,
      date,
      false,
    ]);
    expect(await firstRow(fromRows([date], { timeZone: 'Asia/Kolkata' }))).toEqual([
      new Date('2024-01-31T17:30:00Z'),
    ]);
  });

  it('keeps text as text, and whatever a number or date cell would spoil', async () => {
    const texts = [
      '=1+1',
      '01234',
      '+4930',
      '1e5',
      '1234567890123456789',
      ' a  b ',
      '<&>',
      'bell\u0007',
      '_x0041_',
      '😀',
    ];
    expect(await firstRow(fromRows([...texts, 2n ** 64n, new Date('1850-01-01')]))).toEqual([
      ...texts,
      '18446744073709551616',
      '1850-01-01T00:00:00.000Z',
    ]);
  });

  it.each([
    [{ style: 'currency', currency: 'USD' }, 'en-US', '"$"#,##0.00'],
    [{ style: 'currency', currency: 'EUR' }, 'de-DE', '#,##0.00"\u00a0""€"'],
    [
      { style: 'currency', currency: 'USD', currencySign: 'accounting', maximumFractionDigits: 0 },
      'en-US',
      '"$"#,##0;"(""$"#,##0")"',
    ],
    [{ style: 'percent', minimumFractionDigits: 1 }, 'en-US', '#,##0.0%'],
    [{ maximumFractionDigits: 0, useGrouping: false }, 'en-US', '0'],
    [{ notation: 'compact' }, 'en-US', undefined],
    [{ dateStyle: 'medium' }, 'en-US', 'mmm d, yyyy'],
    [{ dateStyle: 'short', timeStyle: 'short' }, 'de-DE', 'dd.mm.yy, hh:mm'],
  ])('maps the format %j in %s', async (format, locale, code) => {
    const sheet = await read(
      fromRows([format.dateStyle ? '2024-01-31' : 1234.5], { locale, rules: [{ format }] }),
    );
    expect(sheet.getCell('A1').numFmt).toBe(code);
  });

  it('fits widths to the text, and names the sheet after the caption', async () => {
    const sheet = await read(
      fromRows(['x', 'y'.repeat(30), 'z'.repeat(500)], {
        caption: 'Q1/Q2: a caption that is far too long',
      }),
    );
    expect(sheet.columns.map(({ width }) => width)).toEqual([6, 32, 62]);
    expect(sheet.name).toBe('Q1 Q2 a caption that is far too');
  });

  it('refuses what a sheet cannot hold', async () => {
    await expect(toXlsx(fromRows(new Array(16_385).fill(1)))).rejects.toMatchObject({
      code: 'limit',
    });
    await expect(toXlsx(fromRows([1, 'x'.repeat(32_768)]))).rejects.toThrow('row 1, column 2');
  });
});
