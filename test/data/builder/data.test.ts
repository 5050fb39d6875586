import { table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

const sales = [
  { region: 'North', shop: 'Oslo', sold: 10 },
  { region: 'South', shop: 'Rome', sold: 60 },
  { region: 'North', shop: 'Umeå', sold: 20 },
];

describe('data in the builder', () => {
  it('adds to what is there', () => {
    const grid = table()
      .body([1, 2])
      .head(['a', 'b'])
      .body([[3, 4, 5]])
      .foot('f')
      .rowHeaders(['p'])
      .rowHeaders(['q']);
    expect(sketch(grid)).toBe('| a | b | / p | 1 | 2 | / q | 3 | 4 | 5 / | f | |');
  });

  it('takes records and columns, and dresses a cell without losing its value', () => {
    const grid = table()
      .body(sales, { rowKey: 'shop' })
      .cols(['shop'])
      .cols([{ name: 'sold', total: 'sum' }])
      .addCellClass('Rome', 'sold', 'top');
    expect(sketch(grid)).toBe('Shop | Sold / Oslo | 10 / Rome | 60 / Umeå | 20 / Total | 90');
    expect(grid.render()).toContain('<td class="top">60</td>');
  });
});
