import { fromRecords, matrix, query, table, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, sketch } from '../../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
describe('pages and columns', () => {
  it('repeats the label of a group on each page', () => {
    const source = query(
      table()
        .addRowNames(['A.1', 'A.2', 'A.3', 'B.1'])
        .td('A', 'g', 'A')
        .td('B', 'g', 'B')
        .rule({ col: 'n', content: (cell) => cell.row.path[1] })
        .addColNames(['g', 'n']),
    );
    expect([0, 2].map((start) => sketch(source.limit(start, 2)))).toEqual([
      'A(r2) | 1 / 2',
      'A | 3 / B | 1',
    ]);
  });

  it('cuts a group that a selection parts', () => {
    const source = query(
      matrix({ cols: [{ name: 'G', children: [{ name: 'a' }, { name: 'b' }] }, { name: 'c' }] }),
    );
    expect(sketch(source.select(['G.a', 'c', 'G.b']))).toBe('G | c(r2) | G / a | b');
  });

  it('reads only the rows of a page, once the totals are known', () => {
    const field = vi.fn((record) => record.n);
    const source = query(
      fromRecords(
        Array.from({ length: 1000 }, (_, n) => ({ n })),
        { cols: [{ name: 'n', field, total: 'sum' }] },
      ),
    );
    toHtml(source.limit(0, 2));
    field.mockClear();
    expect(sketch(source.limit(2, 2))).toBe('| N / | 2 / | 3 / Total | 499500');
    expect(field).toHaveBeenCalledTimes(2);
  });

  it('counts and concatenates', () => {
    expect(sketch(grouped.count())).toBe('3');
    expect(sketch(plain.select(['shop']).concat(', '))).toBe('Oslo, Umeå, Rome');
  });

  it.each([
    [() => plain.select(['shops']), /Did you mean "shop"/],
    [() => plain.select(['shop', 'shop']), /selected twice/],
    [() => plain.limit(-1, 2), /limit takes a start/],
    [() => plain.sortBy('sold', 'down'), /"asc" or "desc"/],
    [() => plain.where({ column: 'sold', values: [] }), /A condition is/],
    [() => plain.where((row) => row.record.x.y), /callback threw at row "Oslo"/],
    [() => plain.join(plain, { by: 'id' }), /"name" or "position"/],
  ])('refuses: %#', (run, message) => {
    expect(refusal(run).message).toMatch(message);
  });
});
