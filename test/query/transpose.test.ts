import { fromRecords, fromRows, pivot, query, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch, sketchOf } from '../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
describe('transpose', () => {
  it('turns the band into the stub, and the foot into a trailing column', () => {
    expect(sketch(grouped.transpose())).toBe(
      'Region | N(c3) | S(c2) | Total / Shop | Oslo | Umeå | Subtotal | Rome | Subtotal | / Sold | 20 | 10 | 30 | 60 | 60 | 90',
    );
  });

  it('turns row headers into the head, with their scopes', () => {
    const turned = query(
      fromRows(
        [
          ['a', 1],
          ['b', 2],
        ],
        { head: ['k', 'v'], rowHeaders: true },
      ),
    ).transpose();
    expect([sketch(turned, 'head'), sketchOf('scope', turned)]).toEqual([
      'k | a | b',
      'col | col | col / row | - | -',
    ]);
    const back = turned.rasterize().transpose();
    expect([sketch(back, 'head'), sketchOf('scope', back)]).toEqual([
      'k | v',
      'col | col / row | - / row | -',
    ]);
    expect(sketchOf('scope', query(table().th('r', 'a', 'x', { scope: 'col' })).transpose())).toBe(
      'row',
    );
  });

  it('recomputes totals and formulas after a later filter, as do join and union', () => {
    const crossed = query(
      pivot(sales, { rows: ['shop'], cols: ['region'], values: ['sold'], totals: true }),
    );
    expect(sketch(plain.transpose().whereNotCols({ values: ['Rome'] }))).toBe(
      'Shop | Oslo | Umeå | Total / Sold | 20 | 10 | 30',
    );
    expect(
      sketch(
        crossed.transpose().where((row) => row.name === 'N'),
        'foot',
      ),
    ).toBe('Total | 20 | | 10 | 30');
    expect(
      sketch(
        crossed.join(crossed).where((row) => row.name === 'Rome'),
        'foot',
      ),
    ).toBe('Total | | 60 | 60 | | 60 | 60');
    expect(
      sketch(
        crossed.union(crossed).whereNot((row) => row.name === 'Rome'),
        'foot',
      ),
    ).toBe('Total | 30 | | 30 / Total | 30 | 60 | 90');
    const summed = query(fromRows([1, 2, 4, (cell) => cell.row.sum()]));
    expect(sketch(summed.transpose().whereNot({ values: [2] }))).toBe('1 / 4 / 5');
    expect(
      sketch(
        summed
          .rasterize()
          .transpose()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 4 / 7');
    expect(
      sketch(
        summed
          .transpose()
          .rasterize()
          .whereNot({ values: [2] }),
      ),
    ).toBe('1 / 4 / 7');
  });

  it('keeps computed values and their styles', () => {
    const grid = fromRows([[1, 2, 0]], {
      rules: [{ at: 'last,*', value: (cell) => cell.row.sum(), className: 'sum' }],
    });
    expect([sketch(query(grid).transpose()), sketchOf('class', query(grid).transpose())]).toEqual([
      '1 / 2 / 3',
      '- / - / sum',
    ]);
  });
});
