import { layout, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch, sketchOf } from '../../support/read';

describe('spans', () => {
  it('grows open-ended cells up to the next cell', () => {
    const grid = table().addColNames([0, 1, 2, 3, 4, 5, 6, 7]);
    for (const col of [0, 3, 5, 6]) grid.tdOpenEnd('r', col, col);
    expect(sketch(grid)).toBe('0(c3) | 3(c2) | 5 | 6(c2)');
  });

  it('grows a whole sibling at a time, in all its rows, and stays in its group', () => {
    const grid = () =>
      table().addColNames(['g.a', 'g.b.x', 'g.b.y', 'z']).addRowNames(['r.1', 'r.2']);
    expect(sketch(grid().tdOpenEnd('r', 'g.a', 'o'))).toBe('o(r2c3) | /');
    expect(sketch(grid().tdOpenEnd('r', 'g.a', 'o').td('r.2', 'g.b.y', 'y'))).toBe(
      'o(r2) | | | / | y |',
    );
  });

  it('takes numeric spans, in either spelling', () => {
    const grid = table().addColNames(['a', 'b', 'c']).addRowNames([1, 2]);
    expect(sketch(grid.td(1, 'a', 'x', { rowSpan: 2, colspan: '2' }))).toBe('x(r2c2) | /');
  });

  it('moves a cell to the first row that is left, and shrinks it', () => {
    const grid = table()
      .addRowNames(['g.1', 'g.2', 'g.3'])
      .td('g', 'a', 'G')
      .td('g.2', 'b', 2)
      .td('g.3', 'b', 3);
    expect(sketch(grid.setRowAttribute('g.1', 'hidden', true))).toBe('G(r2) | 2 / 3');
  });

  it('shrinks a numeric span over a hidden column', () => {
    const grid = table().cols([{ name: 'a', hidden: true }, 'b', 'c', 'd']);
    expect(sketch(grid.td('r', 'a', 'x', { colSpan: 3 }).td('r', 'd', 'y'))).toBe('x(c2) | y');
  });

  it('cuts a span past the limits of HTML into pieces, with the id on the first', () => {
    const wide = table()
      .addColNames(Array.from({ length: 1001 }, (_, n) => n))
      .td('r', '', 'x', { id: 'w' });
    expect(sketch(wide)).toBe('x(c1000) | x');
    expect(sketchOf('id', wide)).toBe('w(c1000) | -');
    const tall = table()
      .addRowNames(Array.from({ length: 65_536 }, (_, n) => n))
      .td('', 'a', 'x');
    expect(
      layout(tall).sections[0].rows.flatMap(({ cells }) => cells.map((cell) => cell.rowSpan)),
    ).toEqual([65_534, 2]);
  });
});
