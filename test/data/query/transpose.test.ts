import { fromRecords, fromRows, pivot, query, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch, sketchOf } from '../../support/read';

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

it('parts a group of columns between the head and the body', () => {
  const data = [{ box: { name: 'a', width: 1, height: 5 } }];
  const turned = query(fromRecords(data, { rowHeaders: true })).transpose();
  expect(sketch(turned.sortBy(0, 'desc'))).toBe(
    'Box | Name | a / Box(r2) | Height | 5 / Width | 1',
  );
});

describe('a transposed page', () => {
  const data = Array.from({ length: 100 }, (_, id) => ({ id, tens: Math.floor(id / 10), sold: 1 }));
  const options = { rowKey: 'id', cols: ['id', { name: 'sold', total: 'sum' }] };
  const turnedPage = (more) =>
    query(fromRecords(data, { ...options, ...more }))
      .limit(12, 2)
      .transpose();

  it('is drawn without a column for the rows on other pages', () => {
    const turned = turnedPage({ className: 'spanwise' });
    expect(sketch(turned)).toBe('Id | 12 | 13 | Total / Sold | 1 | 1 | 100');
    expect(turned.grid().cols.root.children.size).toBe(3);
  });

  it('still has them for later queries', () => {
    expect(sketch(turnedPage().select([77, 12]))).toBe('Id | 77 | 12 / Sold | 1 | 1');
    expect(sketch(turnedPage().whereCols((col) => col.value('id') < 13))).toBe(
      'Id | 12 | Total / Sold | 1 | 13',
    );
    const grouped = turnedPage({ groupBy: 'tens', subtotals: false, corner: null });
    expect(sketch(grouped.select(['1.19', '7.77']), 'body')).toBe('Id | 19 | 77 / Sold | 1 | 1');
  });

  it('keeps the note of such a row', () => {
    const noted = turnedPage({ notes: [{ row: 77, col: 'sold', content: 'Late.' }] });
    expect(sketch(noted.select([77]))).toContain('Late.');
  });

  it('can be frozen by a store', () => {
    const freeze = (part) => {
      if (typeof part !== 'object' || !part || Object.isFrozen(part)) return;
      if (/^(Object|Array)$/.test(part.constructor.name)) Object.freeze(part);
      else if (!(part instanceof Map)) return;
      for (const inner of part instanceof Map ? part.values() : Object.values(part)) freeze(inner);
    };
    const grid = turnedPage().grid();
    freeze(grid);
    expect(sketch(query(grid).select([77]))).toBe('Id | 77 / Sold | 1');
  });
});

it('does not say "No data" when only totals are shown', () => {
  const grid = pivot([{ shop: 'a', year: 'x', sold: 1 }], {
    rows: ['shop'],
    cols: ['year'],
    values: ['sold'],
    totals: true,
  });
  expect(sketch(query(grid).select(['total']).transpose())).toBe(
    'Shop | a | Total / Total | 1 | 1',
  );
});
