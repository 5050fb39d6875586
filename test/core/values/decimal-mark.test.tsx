import { signal } from '@preact/signals';
import Decimal from 'decimal.js';
import { render } from 'preact-render-to-string';
import {
  fromAggregates,
  fromRecords,
  fromRows,
  pivot,
  query,
  streamRecords,
  toHtml,
} from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { Cell, Table } from 'spanwise/preact';
import { paginate } from 'spanwise/print';
import { describe, expect, it } from 'vitest';
import { read } from '../../output/export/workbook';
import { sketch } from '../../support/read';

const locale = 'de';
const shown = (values, options) => sketch(fromRows([values], { locale, ...options }));

describe('a number without a format', () => {
  it("takes the locale's decimal mark, and no grouping", () => {
    expect(shown([1.234, -12345.5, 12345, 0.1 + 0.2, 1.5e-7])).toBe(
      '1,234 | -12345,5 | 12345 | 0,3 | 1,5e-7',
    );
  });

  it.each([
    ['en-GB', '1234.5'],
    ['de-CH', '1234.5'],
    ['fr', '1234,5'],
    ['ar-EG', '1234.5'],
    [new Intl.Locale('sv'), '1234,5'],
  ])('keeps its Latin digits in %s', (other, expected) => {
    expect(shown([1234.5], { locale: other })).toBe(expected);
  });

  it('may be a Decimal, or stand in a list or a signal', () => {
    const data = [{ a: new Decimal('1.234'), b: [1.5, 2], c: signal(2.5) }];
    expect(sketch(render(<Table data={data} locale={locale} />), 'body')).toBe(
      '1,234 | 1,5, 2 | 2,5',
    );
  });

  it('may be placed by hand, rendered or computed', () => {
    const table = (
      <Table locale={locale}>
        <Cell row={0} col={0}>
          {1.5}
        </Cell>
        <Cell row={0} col={1} className="mark">
          {2.5}
        </Cell>
        <Cell row={0} col={2} value={() => 3.5} />
      </Table>
    );
    expect(sketch(render(table))).toBe('1,5 | 2,5 | 3,5');
    expect(shown([3], { cols: [{ name: 0, render: (n) => n / 2 }] })).toBe('1,5');
  });

  it('labels a group, which a query still finds by its number', () => {
    const grid = pivot([{ size: 1.5 }, { size: 2 }], { rows: ['size'], locale });
    expect(sketch(query(grid).where({ values: [1.5] }), 'body')).toBe('1,5 | 1');
  });

  it('keeps the mark of its own table in a union', () => {
    const both = query(fromRows([[1.5]], { locale })).union(fromRows([[2.5]]));
    expect(sketch(both.transpose())).toBe('1,5 | 2.5');
  });

  it('lines up on that mark', () => {
    const grid = fromRows([[1.25], [3], ['1.5']], {
      locale,
      cols: [{ name: 0, alignDecimals: true }],
    });
    expect(toHtml(grid).match(/data-pad="[^"]+"/g)).toEqual(['data-pad=",00"', 'data-pad="0"']);
  });

  it('is exported as a number', async () => {
    const grid = fromRows([[1.234]], { locale });
    expect([toCsv(grid), (await read(grid)).getCell('A1').value]).toEqual(['1.234\r\n', 1.234]);
  });
});

describe('numeric text', () => {
  const data = [
    { version: '1.10', paid: '1.234' },
    { version: '2.1', paid: '9007199254740993.5' },
  ];
  const options = { locale, cols: ['version', { name: 'paid', total: 'sum' }] };
  const EXPECTED =
    'Version | Paid / 1.10 | 1,234 / 2.1 | 9007199254740993,5 / Total | 9007199254740994,734';

  it('stays as written, unless its column is added up', async () => {
    expect(sketch(fromRecords(data, options))).toBe(EXPECTED);
    let html = '';
    for await (const chunk of streamRecords(data, options)) html += chunk;
    expect(sketch(html)).toBe(EXPECTED);
  });

  it('is an amount in a pivot', () => {
    const grid = fromAggregates([{ shop: 'Oslo', paid: '9007199254740993.5' }], {
      rows: ['shop'],
      values: ['paid'],
      locale,
    });
    expect(sketch(grid, 'body')).toBe('Oslo | 9007199254740993,5');
  });
});

it('numbers pages in the locale', () => {
  const rows = Array.from({ length: 1200 }, (_, at) => [at]);
  expect(toHtml(paginate(fromRows(rows, { locale }), { rows: 1 })[0])).toContain('Page 1 of 1.200');
});

it('writes the keys of groups to a file without the mark of the locale', () => {
  const data = [{ size: 1.5, sold: 2.5 }];
  const grouped = fromRecords(data, { groupBy: 'size', locale });
  expect([sketch(grouped, 'body'), toCsv(grouped)]).toEqual([
    '1,5 | 2,5',
    'Size,Sold\r\n1.5,2.5\r\n',
  ]);
  expect(toCsv(query(grouped).transpose())).toBe('Size,1.5\r\nSold,2.5\r\n');
  expect(toCsv(pivot(data, { cols: ['size'], values: ['sold'], locale }))).toBe(
    ',1.5\r\nTotal,2.5\r\n',
  );
});

it('marks numeric text beside its max, but not the result of your own aggregate', () => {
  const data = [{ v: '1.10' }, { v: '2.25' }];
  expect(
    sketch(fromRecords(data, { cols: [{ name: 'v', total: 'max' }], locale }), 'body'),
  ).toMatch(/1,10 .* 2,25$/);
  const first = { field: 'v', aggregate: ([value]) => value };
  expect(sketch(pivot(data, { values: [first], locale }), 'body')).toBe('1.10');
  const given = { field: 'v', aggregate: 'given' };
  expect(sketch(fromAggregates([data[1]], { values: [given], locale }), 'body')).toBe('2,25');
});
