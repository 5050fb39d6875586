import { table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

describe('names', () => {
  it('gives a cell every slot under its row and column', () => {
    const grid = table()
      .addRowNames(['T', 'B.T', 'B.B.T', 'B.B.B'])
      .addColNames(['L', 'R.L', 'R.R.L', 'R.R.R'])
      .td('T', '', 'a')
      .td('B', 'L', 'b')
      .td('B.T', 'R', 'c')
      .td('B.B', 'R.L', 'd')
      .td('B.B.T', 'R.R', 'e');
    expect(sketch(grid)).toBe('a(c4) / b(r3) | c(c3) / d(r2) | e(c2) / |');
  });

  it('keeps siblings in order of first mention', () => {
    const grid = table().addColNames(['a.x', 'b', 'a.y']);
    grid.addRow('r').tdMultiple({ b: 'b', 'a.y': 'y', 'a.x': 'x' });
    expect(sketch(grid)).toBe('x | y | b');
  });

  it('takes arrays as literal segments, numbers as strings, and any word as a name', () => {
    const grid = table()
      .addColNames([['St. Paul', 2024], '10', '2', 'constructor', '__proto__'])
      .td(1.5, ['St. Paul', '2024'], 'a')
      .td(['1.5'], 10, 'b')
      .td(1.5, '__proto__', 'c');
    expect(sketch(grid)).toBe('a | b | | | c');
  });

  it('lets names be declared after they are used', () => {
    expect(
      sketch(
        table().td('r', 'a', 1).td('q', 'b', 2).addColNames(['b', 'a']).addRowNames(['q', 'r']),
      ),
    ).toBe('2 | / | 1');
  });

  it('gives a cell on the whole of an empty axis a line', () => {
    expect(sketch(table().td('', '', 'only'))).toBe('only');
  });
});
