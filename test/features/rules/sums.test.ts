import { table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read';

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
