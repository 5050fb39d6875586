import { table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { rowsOf, sectionsOf, sketchOf } from '../../support/read';

describe('classes and attributes', () => {
  it('adds up the classes of a cell, its column and the groups of that column', () => {
    const grid = table().addColNames(['g.x', 'g.y']).addColClasses({ g: 'G', 'g.x': 'X' });
    grid
      .td(1, 'g', 'wide')
      .td(2, 'g.x', 'x', { class: 'own' })
      .addCellClass(2, 'g.x', 'more')
      .addCellClass(2, 'g.y', 'blank');
    grid.tfoot().addRowName('f').addColClass('g.y', 'foot');
    expect(sketchOf('class', grid)).toBe('G(c2) / G X own more | G blank / G X | G foot');
  });

  it('gives rows the classes of their groups, and stripes that add up and restart', () => {
    const grid = table().addColName('a').addRowNames(['g.1', 'g.2', 'h']).addRowClasses({ g: 'G' });
    grid.addRowStriping().addRowStriping([null, null, 'third']);
    grid.tbody('next').addRowName('r').addRowStriping();
    expect(rowsOf(grid).map((row) => row.className)).toEqual([
      'G odd',
      'G even',
      'odd third',
      'odd',
    ]);
  });

  it('sets attributes at every level, where those of a cell beat those of its column', () => {
    const grid = table()
      .addClass('a')
      .addClass('b')
      .setAttribute('id', 't')
      .setColAttribute('c', 'title', 'col');
    grid
      .td(1, 'c', '', { title: 'own' })
      .td(2, 'c')
      .setRowAttribute(2, 'lang', 'de')
      .setCellAttribute(2, 'd', 'data-x', 0);
    grid.tbody().setAttribute('dir', 'rtl');
    expect(grid.render()).toBe(
      '<table class="a b" id="t"><tbody dir="rtl"><tr><td title="own"></td><td></td></tr><tr lang="de"><td title="col"></td><td data-x="0"></td></tr></tbody></table>',
    );
    expect(sectionsOf(grid)).toHaveLength(1);
  });
});
