import fc from 'fast-check';
import { matrix, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, sketchOf, slotsOf } from '../../support/read';
import { anyTable, build, SEEDED } from '../../support/tables';

const cols = [
  { name: 'A', children: [{ name: 'a', children: [{ name: 'x' }, { name: 'y' }] }, { name: 'b' }] },
  { name: 'B' },
];
const rows = [{ name: 'R', children: [{ name: 'r1' }, { name: 'r2' }] }, { name: 'S' }];

describe('scope', () => {
  it('is colgroup only over a matching <colgroup>', () => {
    const grid = matrix({ rows, cols });
    expect(sketchOf('scope', grid, 'head')).toBe(
      '-(r3c2) | colgroup(c3) | col(r3) / col(c2) | col(r2) / col | col',
    );
    expect([...parse(grid).querySelectorAll('colgroup')].map((group) => group.span)).toEqual([
      2, 3, 1,
    ]);
  });

  it('is rowgroup only over a whole <tbody>', () => {
    expect(sketchOf('scope', matrix({ rows, cols: [] }))).toBe('row(r2) | row / row / row(c2)');
    expect(sketchOf('scope', matrix({ rows: rows.slice(0, 1), cols: [] }))).toBe(
      'rowgroup(r2) | row / row',
    );
  });

  it('is right for hand-placed headers, unless the user gave one', () => {
    const grid = table().addColNames(['a', 'b', 'c']);
    grid.tbody('one').th(1, '', 'Divider').th(2, 'a', 'Row').th(3, 'a', 'Own', { scope: 'col' });
    grid.tbody('two').th(1, 'b', 'B').th(1, 'c', 'C').th(2, '', 'Later divider');
    expect(sketchOf('scope', grid)).toBe(
      'rowgroup(c3) / row | - | - / col | - | - / - | col | col / col(c3)',
    );
  });

  it('is on every header of any table, and never names a group that is not there', () => {
    fc.assert(
      fc.property(anyTable, (spec) => {
        const builder = build(spec);
        for (const { row, col, text, ...attributes } of spec.cells) {
          builder.thead().th(row, col, text, attributes);
        }
        builder.thead().addRowNames(spec.rows);
        const element = parse(builder);
        const slots = slotsOf(element);
        let x = 0;
        const groups = [...element.querySelectorAll('colgroup')].map(({ span }) => {
          x += span;
          return `${x - span}+${span}`;
        });
        for (const header of element.querySelectorAll('th')) {
          const scope = header.getAttribute('scope');
          expect(scope).toMatch(/^(row|col)(group)?$/);
          if (scope === 'colgroup') {
            expect(groups).toContain(
              `${slots[header.parentNode.rowIndex].indexOf(header)}+${header.colSpan}`,
            );
          }
          if (scope === 'rowgroup') expect(header.parentNode.sectionRowIndex).toBe(0);
        }
      }),
      SEEDED,
    );
  });
});
