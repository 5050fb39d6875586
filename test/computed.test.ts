import { fromRecords, layout, query, table, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, sketch } from './support/read';

const valuesOf = (source, x) =>
  layout(source)
    .sections.find(({ tag }) => tag === 'tbody')
    .rows.map(({ cells }) => cells[x].value);

describe('callbacks', () => {
  it('see their cell, record, row, column and table', () => {
    let seen = [];
    const value = ({ record, row, col, table: whole, section }) => {
      seen = [
        record.n,
        row.name,
        row.index,
        row.count,
        row.cells.length,
        col.name,
        col.index,
        col.count,
        col.data,
        section.type,
      ];
      seen.push(
        whole.cell('a', 'n').value,
        whole.cell(0, 0).value,
        whole.row(5),
        row.previous.name,
        row.next,
        col.cells.length,
        row.value('id'),
      );
    };
    const cols = [{ name: 'id', hidden: true }, 'n', { name: 'x', data: 'mine' }];
    toHtml(
      fromRecords(
        [
          { id: 'a', n: 1 },
          { id: 'b', n: 2 },
        ],
        { rowKey: 'id', cols, rules: [{ row: 'b', col: 'x', value }] },
      ),
    );
    expect(seen).toEqual([
      2,
      'b',
      1,
      2,
      2,
      'x',
      1,
      2,
      'mine',
      'body',
      1,
      1,
      undefined,
      'a',
      undefined,
      2,
      'b',
    ]);
  });

  it('are reported with the address and the cause', () => {
    const cause = new Error('no rate');
    const fails = () => {
      throw cause;
    };
    const grid = table()
      .td('r', 'a', (cell) => cell.row.value('b'))
      .td('r', 'b', undefined, { value: fails });
    expect(refusal(() => grid.render())).toMatchObject({
      code: 'callback',
      cause,
      message: expect.stringContaining('row "r", column "b" of the body'),
    });
  });

  it('get a suggestion for a name that is not there', () => {
    const grid = table()
      .td('r', 'price', 1)
      .td('r', 'b', (cell) => cell.row.value('prise'));
    expect(refusal(() => grid.render()).message).toMatch(
      /at row "r", column "b".*Did you mean "price"/,
    );
  });
});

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

describe('sums', () => {
  it('count a spanning cell once, and leave out headers, dividers and totals', () => {
    const grid = table()
      .addColNames(['name', 'q.1', 'q.2', 'all'])
      .addRowNames(['title', 'g.a', 'g.b', 'g.sum', 'c', 'sum', 'mean']);
    grid
      .td('title', '', 'Sales')
      .th('g.a', 'name', 2024)
      .td('g.a', 'q', 10)
      .td('g.b', 'q.1', 2)
      .td('c', 'q.1', 30);
    grid.td('g.a', 'all', (cell) => cell.row.sum()).td('g.sum', 'q.1', (cell) => cell.col.sum('g'));
    grid
      .td('sum', 'q.1', (cell) => cell.col.sum())
      .td('mean', 'q.1', (cell) => cell.col.aggregate('mean'));
    grid.td('sum', 'q.2', (cell) => cell.table.aggregate('sum', { col: 'q' }));
    expect(sketch(grid)).toBe(
      'Sales(c4) / 2024 | 10(c2) | 10 / | 2 | | / | 12 | | / | 30 | | / | 42 | 42 | / | 14 | |',
    );
  });

  it('never lose digits silently', () => {
    const summed = (sum) =>
      table()
        .td(1, 'a', 2n ** 60n)
        .td(2, 'a', 1)
        .td(3, 'a', sum);
    expect(refusal(() => summed((cell) => cell.col.sum()).render()).message).toContain(
      "Use aggregate('sum')",
    );
    expect(sketch(summed((cell) => cell.col.aggregate('sum')))).toMatch(/1152921504606846977$/);
  });

  it('give the same through a property, whoever asks first', () => {
    const grid = table()
      .addRowNames([1, 2, 'sum'])
      .td(1, 'a', 3)
      .td(2, 'a', 4)
      .td('sum', 'a', (cell) => cell.col.get('total'));
    grid.rule({ target: 'col', define: { total: (col) => col.sum() } });
    expect(sketch(grid)).toBe('3 / 4 / 7');
    grid.headRow().th('a', (cell) => cell.col.get('total'));
    expect(sketch(grid)).toBe('7 / 3 / 4 / 7');
  });

  it('total a computed column, whose formula spares its header and its total', () => {
    const grid = table()
      .cols([{ name: 'n' }, { name: 'twice', total: 'sum' }])
      .body([{ n: 1 }, { n: 2 }]);
    grid.headRow().thMultiple({ n: 'One', twice: 'Two' });
    expect(sketch(grid.rule({ col: 'twice', value: (cell) => cell.record.n * 2 }))).toBe(
      'One | Two / 1 | 2 / 2 | 4 / Total | 6',
    );
  });
});
