import { fromRecords, query, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketchOf } from '../../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
describe('sort links', () => {
  const href = (col, direction) => `?sort=${col}&dir=${direction}`;

  it('link each header, and mark the active one', () => {
    expect(toHtml(plain.sortBy('sold'), { sortLinks: { href } })).toContain(
      '<th scope="col"><a class="spanwise-sort" href="?sort=shop&amp;dir=asc">Shop</a></th><th scope="col" class="spanwise-sorted" aria-sort="ascending"><a class="spanwise-sort" href="?sort=sold&amp;dir=desc">Sold</a></th>',
    );
    expect(
      sketchOf(
        'aria-sort',
        toHtml(plain, { sortLinks: { href, col: 'shop', direction: 'desc' } }),
        'head',
      ),
    ).toBe('descending | -');
  });

  it('are left out below a number of rows, and for a column that opts out', () => {
    const links = (source, minRows) =>
      toHtml(source, { sortLinks: { href, minRows } }).split('<a ').length - 1;
    expect([
      links(plain.where({ values: [10] })),
      links(plain, 4),
      links(plain.limit(2, 2)),
    ]).toEqual([0, 0, 2]);
    expect(links(fromRecords(sales, { cols: ['shop', { name: 'sold', sortable: false }] }))).toBe(
      1,
    );
  });
});
