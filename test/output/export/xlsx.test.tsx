import { fromRecords, fromRows, heatMap, query, raw, table } from 'spanwise';
import { paginate } from 'spanwise/print';
import { toXlsx } from 'spanwise/xlsx';
import { describe, expect, it } from 'vitest';
import { read } from './workbook';

const nested = fromRecords([{ id: 1, G: { a: 'x', b: 2.5 } }], {
  labels: (_, path) => path.at(-1),
});

describe('toXlsx', () => {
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
    [{ maximumSignificantDigits: 2 }, 'en-US', undefined],
    [{ maximumFractionDigits: 0, roundingMode: 'floor' }, 'en-US', undefined],
    [{ dateStyle: 'long' }, 'th', 'yyyy-mm-dd'],
    [{ dateStyle: 'long' }, 'sw', 'yyyy-mm-dd'],
    [{ dateStyle: 'medium' }, 'en-US', 'mmm d, yyyy'],
    [{ dateStyle: 'short', timeStyle: 'short' }, 'de-DE', 'dd.mm.yy, hh:mm'],
  ])('maps the format %j in %s', async (format, locale, code) => {
    const sheet = await read(
      fromRows([format.dateStyle ? '2024-01-31' : 1234.5], { locale, rules: [{ format }] }),
    );
    expect(sheet.getCell('A1').numFmt).toBe(code);
  });

  it('keeps every digit of a number that a sheet would round, as text', async () => {
    const long = [1234567890123456, -9007199254740991, 12345678901234.56];
    const fitting = [123456789012345, 1e18, 1234567890123.45, 1 / 3];
    expect(await firstRow(fromRows([...long, ...fitting]))).toEqual([
      ...long.map(String),
      ...fitting.map((number) => expect.closeTo(number, 14)),
    ]);
    for (const numberFormat of [{ style: 'currency', currency: 'JPY' }, { notation: 'compact' }]) {
      expect(await firstRow(fromRows([1e14 / 3], { numberFormat }))).toEqual([1e14 / 3]);
    }
    expect(await firstRow(fromRows([long[0]], { numberFormat: {} }))).toEqual([`${long[0]}`]);
  });

  it("drops the column's number format where a rule writes the text", async () => {
    const grid = fromRecords([{ change: 1200 }, { change: -0.045 }], {
      cols: [{ name: 'change', format: { style: 'currency', currency: 'USD' } }],
      rules: [{ row: 1, format: (cell) => `${(100 * cell.value).toFixed(1)} pp` }],
    });
    const formatsOf = (sheet, ...addresses) =>
      addresses.map((address) => [sheet.getCell(address).value, sheet.getCell(address).numFmt]);
    const expected = [
      [1200, '"$"#,##0.00'],
      [-0.045, undefined],
    ];
    expect(formatsOf(await read(grid), 'A2', 'A3')).toEqual(expected);
    expect(formatsOf(await read(query(grid).transpose()), 'B1', 'C1')).toEqual(expected);
    expect(formatsOf(await read(paginate(grid, { rows: 9 })[0]), 'A2', 'A3')).toEqual(expected);
  });

  describe('row heights', () => {
    const lines = (count) => Array.from({ length: count }, (_, at) => `Line ${at}`).join('\n');
    const heightsOf = async (builder) => {
      const sheet = await read(builder.grid());
      return sheet.getRows(1, sheet.rowCount).map(({ height }) => height);
    };
    const beside = (text, rowSpan, ...others) =>
      others.reduce(
        (builder, other, y) => builder.td(y, 1, other),
        table().td(0, 0, text, { rowSpan }),
      );

    it('share what a vertical merge lacks, and are left to the sheet otherwise', async () => {
      expect(await heightsOf(beside(lines(6), 2, 'a', 'b', lines(3)))).toEqual([45, 45, undefined]);
      expect(await heightsOf(beside(lines(2), 2, 'a', 'b'))).toEqual([undefined, undefined]);
    });

    it('leave room for the unmerged cells of the same rows', async () => {
      expect(await heightsOf(beside(lines(7), 2, lines(4), 'b'))).toEqual([75, 30]);
      expect(
        await heightsOf(
          table().cols([0, 1, 2]).td(0, 0, lines(2), { colSpan: 2 }).td(0, 2, lines(5)),
        ),
      ).toEqual([undefined]);
    });

    it('stop at the most that a row may have', async () => {
      expect(await heightsOf(beside(lines(80), 2, 'a', 'b'))).toEqual([409, 409]);
    });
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

  it('keeps any text', async () => {
    const texts = [
      'constructor',
      '__proto__',
      'toString',
      'a\ufffdb',
      'one\r\ntwo',
      'one\ntwo',
      '\ud800',
      '<x>\r',
      '_x0041\x01',
      '_x0041_x0042_',
      '_x005F\ud800',
    ];
    expect(await firstRow(fromRows(texts))).toEqual(texts);
  });

  it('decodes the entities of raw content', async () => {
    const html =
      '<style>b{}</style><b>Caf&eacute;</b> &mdash; 5&nbsp;&euro; &frac12; &#150; &amp;lt; &nope;';
    expect(await firstRow(fromRows([raw(html)]))).toEqual(['Café — 5\u00a0€ ½ – &lt; &nope;']);
  });

  it('names one font, and puts headers over their numbers', async () => {
    const sheet = await read(nested);
    const cells = ['A1', 'B2', 'C2', 'C3'].map((address) => sheet.getCell(address));
    expect(cells.map(({ font }) => font.name)).toEqual(new Array(4).fill('Calibri'));
    expect(cells.map(({ alignment }) => alignment.horizontal)).toEqual([
      'right',
      'left',
      'right',
      undefined,
    ]);
  });

  it('carries over colours, weight and alignment', async () => {
    const sheet = await read(
      fromRows([[1, 9, 'a', 'b', 'c']], {
        rules: [
          heatMap({ colors: ['#fff', '#008'] }),
          { target: 'row', style: 'font-style: italic' },
          { col: 2, style: { color: 'Crimson', fontWeight: 700, textAlign: 'center' } },
          { col: 3, style: 'background: hsl(120deg 100% 25% / 50%) !important' },
          { col: 4, style: { color: 'white', background: 'var(--brand)' } },
        ],
      }),
    );
    const looks = ['B1', 'C1', 'D1', 'E1'].map((address) => {
      const { font, fill, alignment } = sheet.getCell(address);
      return [
        font.color.argb,
        fill?.fgColor?.argb,
        font.bold,
        font.italic,
        alignment.horizontal,
      ].join();
    });
    expect(looks).toEqual([
      'FFFFFFFF,FF000088,,true,',
      'FFDC143C,,true,true,center',
      ',FF80BF80,,true,',
      ',,,true,',
    ]);
  });

  const sales = [
    { region: 'N', city: 'Oslo', sold: 1 },
    { region: 'N', city: 'Umeå', sold: 2 },
  ];
  const grouped = {
    groupBy: ['region', 'city'],
    cols: [{ name: 'sold', total: 'sum' }],
    caption: 'Sales',
  };
  const levelsOf = (sheet) =>
    sheet
      .getRows(1, sheet.rowCount)
      .map(({ outlineLevel }) => outlineLevel)
      .join('');

  it('makes groups that a sheet can fold, and indents an outline', async () => {
    const outline = await read(fromRecords(sales, { ...grouped, outline: true }));
    expect([levelsOf(outline), outline.properties.outlineProperties.summaryBelow]).toEqual([
      '0012120',
      false,
    ]);
    expect(
      [outline.getCell('A2'), outline.getCell('A3')].map(({ alignment }) => alignment.indent),
    ).toEqual([undefined, 1]);
    expect(levelsOf(await read(fromRecords(sales, grouped)))).toBe('0212100');
  });

  it('writes the caption above the table, and notes below it and on their cells', async () => {
    const notes = [{ row: 'N.Oslo.0', col: 'sold', content: 'Guessed <&>' }];
    const sheet = await read(fromRecords(sales, { ...grouped, notes }), {
      caption: true,
      sheet: 2024,
    });
    expect([sheet.name, sheet.getCell('A1').value, sheet.views[0].ySplit]).toEqual([
      '2024',
      'Sales',
      2,
    ]);
    expect([sheet.getCell('D3').value, sheet.getCell('D3').note]).toEqual([1, 'Guessed <&>']);
    expect(sheet.lastRow.getCell(1).value).toBe('1 Guessed <&>');
    await expect(toXlsx(nested, { sheet: {} })).rejects.toMatchObject({ code: 'invalid-option' });
  });

  it('refuses what a sheet cannot hold', async () => {
    await expect(toXlsx(fromRows(new Array(16_385).fill(1)))).rejects.toMatchObject({
      code: 'limit',
    });
    await expect(toXlsx(fromRows([1, 'x'.repeat(32_768)]))).rejects.toThrow('row 1, column 2');
  });
});
