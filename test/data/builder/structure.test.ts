import { table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, sketch } from '../../support/read';

describe('structure', () => {
  it('orders caption, colgroup, head, bodies and foot, and leaves out empty sections', () => {
    const grid = table()
      .cols([{ name: 'a', width: 40 }])
      .caption('Title');
    grid.tfoot().td('f', 'a', 'foot');
    grid.tbody('one').td('r', 'a', 'one');
    grid.tbody('none');
    grid.td('r', 'a', 'main');
    grid.headRow().th('a', 'head');
    expect([...parse(grid).children].map((child) => child.tagName).join(' ')).toBe(
      'CAPTION COLGROUP THEAD TBODY TBODY TFOOT',
    );
    expect(sketch(grid)).toBe('head / one / main / foot');
  });

  it('reorders columns after cells were added, and a width follows its column', () => {
    const grid = table().cols([{ name: 'a', width: '3em' }, { name: 'g.x', width: 40 }, 'g.y']);
    grid.rowHandle('r').tdMultiple({ a: 'a', 'g.x': 'x', 'g.y': 'y' });
    grid.setColOrder(['g', 'a']).setColOrder(['g.y', 'g.x'], 'g');
    expect(sketch(grid)).toBe('y | x | a');
    expect([...parse(grid).querySelectorAll('col')].map((col) => col.style.width)).toEqual([
      '',
      '40px',
      '3em',
    ]);
  });

  it('fills numbered columns from an array, and rows through a column handle', () => {
    const grid = table().addColGroup('g', ['x']).addColNames([0, 1]).addRowGroup('r', [1, 2]);
    grid.addRowIfNotExists('r.1').thMultiple(['p', 'q']);
    grid.colHandle('g').thOpenEnd('r.2', 'z');
    expect(sketch(grid)).toBe('| p | q / z(c3)');
  });

  it('never changes a grid that it has made', () => {
    const builder = table().td('r', 'a', 1);
    const grid = builder.grid();
    builder.td('r', 'b', 2).addCellClass('r', 'a', 'late');
    expect(toHtml(grid)).toBe('<table><tbody><tr><td>1</td></tr></tbody></table>');
  });
});
