import { fromRecords, layout, query, table, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, sketch } from '../../support/read';

const valuesOf = (source, x) =>
  layout(source)
    .sections.find(({ tag }) => tag === 'tbody')
    .rows.map(({ cells }) => cells[x].value);

describe('laziness', () => {
  it('runs each property once for each render, at every level, and only when asked', () => {
    const [rate, unused, ofCol] = [vi.fn(() => 2), vi.fn(), vi.fn((col) => col.index)];
    const grid = table()
      .body([
        [1, 0],
        [2, 0],
      ])
      .rule([
        { target: 'table', define: { rate, unused } },
        { target: 'section', define: { base: 100 } },
        { target: 'col', define: { place: ofCol } },
        { target: 'row', define: { scaled: (row) => row.value(0) * row.table.get('rate') } },
        {
          define: {
            own: (cell) =>
              cell.row.get('scaled') + cell.section.get('base') + cell.col.get('place'),
          },
        },
        { col: 1, value: (cell) => cell.get('own') },
      ])
      .grid();
    expect(sketch(grid)).toBe('1 | 103 / 2 | 105');
    expect([rate, unused, ofCol].map((spy) => spy.mock.calls.length)).toEqual([1, 0, 1]);
    toHtml(grid);
    expect(rate).toHaveBeenCalledTimes(2);
  });

  it('shows the path of a cycle', () => {
    const grid = table()
      .td('r', 'a', (cell) => cell.row.value('b'))
      .td('r', 'b', (cell) => cell.row.get('p'));
    grid.rule({ target: 'row', define: { p: (row) => row.value('a') } });
    expect(refusal(() => grid.render())).toMatchObject({
      code: 'cycle',
      message: expect.stringMatching(
        /column "a" of the body → .*column "b".* → the property "p" of row "r".* → .*column "a"/,
      ),
    });
    expect(
      refusal(() =>
        table()
          .td('r', 'a', (cell) => cell.value)
          .render(),
      ).code,
    ).toBe('cycle');
    expect(
      refusal(() =>
        table()
          .td('r', 'a', (cell) => cell.get('nope'))
          .render(),
      ).message,
    ).toMatch(/"nope".*no rule defines it/);
  });

  const chain = (length, value) =>
    fromRecords(
      Array.from({ length }, () => ({ n: 1 })),
      { cols: ['n', 'sum'], rules: [{ col: 'sum', value }] },
    );

  it.each(['previous', 'next'])(
    'runs a total through 50,000 rows by the %s row, once for each',
    (side) => {
      let runs = 0;
      const sums = valuesOf(
        chain(50_000, ({ row }) => {
          runs++;
          return row.value('n') + (row[side]?.value('sum') ?? 0);
        }),
        1,
      );
      expect([Math.min(sums[0], sums.at(-1)), Math.max(sums[0], sums.at(-1)), runs]).toEqual([
        1, 50_000, 50_000,
      ]);
    },
  );

  it('runs a total that only the last page asks for', () => {
    const value = vi.fn(({ row }) => row.value('n') + (row.previous?.value('sum') ?? 0));
    expect(valuesOf(query(chain(50_000, value)).limit(49_999), 1)).toEqual([50_000]);
    expect(value).toHaveBeenCalledTimes(50_000);
  });

  it('follows a long chain in no order, and finds a long cycle', () => {
    const hop =
      (stop) =>
      ({ row, col }) =>
        row.index === stop ? 0 : 1 + col.value((row.index + 3571) % 10_007);
    expect(valuesOf(chain(10_007, hop(10_007 - 3571)), 1)[0]).toBe(10_006);
    expect(refusal(() => toHtml(chain(10_007, hop(-1)))).code).toBe('cycle');
  });
});
