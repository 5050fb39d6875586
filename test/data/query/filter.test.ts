import { fromRecords, fromRows, query } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
describe('filters', () => {
  it('recompute totals, and drop a subtotal with its last row', () => {
    expect(sketch(grouped.where((row) => row.record.sold < 15))).toBe(
      'Region | Shop | Sold / N(r2) | Umeå | 10 / Subtotal | 10 / Total | | 10',
    );
    expect(sketch(plain.where(() => false))).toBe('Shop | Sold / No data(c2) / Total |');
  });

  it('keep rows and columns that hold a value or a kind', () => {
    expect(sketch(plain.where({ col: 'sold', values: ['10', 60] }), 'body')).toBe(
      'Umeå | 10 / Rome | 60',
    );
    expect(sketch(plain.whereNot({ values: ['Rome'] }), 'body')).toBe('Oslo | 20 / Umeå | 10');
    const kinds = query(
      fromRows(
        [
          [1, 2],
          [3, 1],
        ],
        {
          kinds: [
            [null, 'k'],
            [null, 'k'],
          ],
        },
      ),
    );
    expect(sketch(kinds.where({ kind: 'k', values: [1] }))).toBe('3 | 1');
    expect(sketch(kinds.whereNotCols({ kind: 'k' }))).toBe('1 / 3');
    expect(sketch(kinds.whereCols({ row: 1, values: [1] }))).toBe('2 / 1');
  });

  it('leave frozen totals alone', () => {
    expect(sketch(plain.rasterize().where({ values: ['Rome'] }), 'foot')).toBe('Total | 90');
    const share = query(
      fromRows(
        [
          [1, 0],
          [3, 0],
        ],
        { rules: [{ at: 'last,*', value: (cell) => cell.table.col('0').sum() }] },
      ),
    );
    expect(sketch(share.where({ col: 0, values: [3] }))).toBe('3 | 3');
    expect(
      sketch(
        share
          .rasterize()
          .where({ col: 0, values: [3] })
          .select([1, 0]),
      ),
    ).toBe('4 | 3');
  });

  it('leave an omitted column readable', () => {
    const grid = fromRecords(sales, {
      cols: ['sold', 'twice'],
      rules: [{ col: 'twice', value: (cell) => cell.row.value('sold') * 2 }],
    });
    expect(sketch(query(grid).omit(['sold']), 'body')).toBe('40 / 20 / 120');
  });
});

describe('filters on a tree', () => {
  const data = [{ name: 'Parent', size: 5, parts: [{ name: 'lamp', size: 1 }] }];
  const tree = query(fromRecords(data, { childRows: 'parts', rowKey: 'name', empty: 'None' }));
  const isLamp = ({ record }) => record.name === 'lamp';
  const isBig = ({ record }) => record.size > 2;

  it('keep the parent of a match', () => {
    expect(sketch(tree.where(isLamp), 'body')).toBe('Parent | 5 / lamp | 1');
  });

  it('keep in either order only what passes them all', () => {
    expect(sketch(tree.where(isLamp).where(isBig), 'body')).toBe('None(c2)');
    expect(sketch(tree.where(isBig).where(isLamp), 'body')).toBe('None(c2)');
  });

  it('do so across other queries', () => {
    const lamps = tree.where(isLamp);
    for (const later of [lamps.sortBy('size'), lamps.union(lamps), query(lamps.grid())]) {
      expect(sketch(later.where(isBig), 'body')).toBe('None(c2)');
    }
    const wide = lamps.transpose().whereCols((col) => col.value('size') > 2);
    expect(sketch(wide)).toBe('Name / Size');
  });

  it('keep a parent that another table of a join has in its own right', () => {
    const joined = tree.where(isLamp).join(tree.select(['size']));
    expect(sketch(joined.where(isBig), 'body')).toBe('Parent | 5 | 5');
  });
});
