import { fromRecords, fromRows, query, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch, textsOf } from '../../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
describe('join and union', () => {
  const other = fromRecords(
    [
      { shop: 'Rome', staff: 4 },
      { shop: 'Bern', staff: 2 },
    ],
    { rowKey: 'shop' },
  );

  it('matches rows by name or position, fills gaps and overwrites nothing', () => {
    expect(sketch(plain.join(other))).toBe(
      'Shop | Sold | Shop | Staff / Oslo | 20 | | / Umeå | 10 | | / Rome | 60 | Rome | 4 / | | Bern | 2 / Total | 90 | |',
    );
    expect(sketch(plain.join(other, { by: 'position' }), 'body')).toBe(
      'Oslo | 20 | Rome | 4 / Umeå | 10 | Bern | 2 / Rome | 60 | |',
    );
    expect(sketch(plain.join(other).select(['shop 2']), 'body')).toBe('/ / Rome / Bern');
  });

  it('matches columns by name or position', () => {
    expect(sketch(plain.limit(0, 1).union(other), 'body')).toBe(
      'Oslo | 20 | / Rome | | 4 / Bern | | 2',
    );
    expect(sketch(plain.limit(0, 1).union(other, { by: 'position' }))).toBe(
      'Shop | Sold / Oslo | 20 / Rome | 4 / Bern | 2 / Total | 26',
    );
  });

  it('keeps one live total, and sorts the rows of all tables as one', () => {
    const both = plain.union(plain, plain);
    expect(sketch(both, 'foot')).toBe('Total | 270');
    expect(
      sketch(
        both
          .whereNot({ values: [60] })
          .sortBy('sold')
          .select(['sold']),
      ),
    ).toBe('Sold / 10 / 10 / 10 / 20 / 20 / 20 / 90');
  });

  it('keeps live the total of a rendered column, and a formula given as content', () => {
    const render = (sold) => `${sold} sold`;
    const rendered = query(
      fromRecords(sales, { cols: ['shop', { name: 'sold', render, total: 'sum' }] }),
    );
    expect(sketch(rendered.union(rendered), 'foot')).toBe('Total | 180');
    expect(sketch(rendered.transpose().whereCols({ values: ['Rome'] }))).toBe(
      'Shop | Rome | Total / Sold | 60 sold | 60',
    );
    const byHand = table()
      .td('r', 'a', 1)
      .td('r', 'b', 2)
      .td('r', 'c', (cell) => cell.row.sum());
    expect(
      sketch(
        query(byHand)
          .transpose()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 1');
  });

  it('still counts a cell that an expansion covers', () => {
    const expanded = query(fromRecords(sales, { cols, rules: [{ at: 'last,0', rowSpan: 2 }] }));
    expect(sketch(expanded.join(expanded), 'foot')).toBe('Total | 90 | Total | 90');
  });

  it('shows a repeated head once, and keeps one that differs', () => {
    const headed = (title) => fromRows([1], { head: [title] });
    expect(sketch(query(headed('a')).union(headed('a')))).toBe('a / 1 / 1');
    expect(sketch(query(headed('a')).union(headed('b')))).toBe('a / b / 1 / 1');
  });

  it('takes a thousand tables at once', () => {
    const copies = new Array(999).fill(fromRows([['x']]));
    expect(textsOf(query(copies[0]).join(...copies))).toEqual([new Array(1000).fill('x')]);
    expect(
      sketch(
        query(copies[0])
          .union(...copies)
          .count(),
      ),
    ).toBe('1000');
  });
});

it('counts a column of row headers over a whole union', () => {
  const cols = [
    { name: 'shop', header: true, total: 'count' },
    { name: 'sold', total: 'sum' },
  ];
  const shops = (...names) =>
    fromRecords(
      names.map((shop) => ({ shop, sold: 2 })),
      { cols },
    );
  const both = query(shops('Oslo', 'Umeå')).union(shops('Rome'));
  expect(sketch(both, 'foot')).toBe('Total | 3 | 6');
  expect(sketch(both.union(shops('Nice')), 'foot')).toBe('Total | 4 | 8');
  expect(sketch(both.whereNot({ values: ['Oslo'] }), 'foot')).toBe('Total | 2 | 4');
  const counts = [];
  both.where(({ table }) => counts.push(table.col('shop').aggregate('count')));
  expect(counts).toEqual([3, 3, 3]);
});
