import { matrix, treeFromAdjacency, treeFromPaths } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read';

const adjacency = (rows) =>
  treeFromAdjacency(
    rows.map(([id, parent, order]) => ({ id, parent, order })),
    { id: 'id', parent: 'parent', order: 'order' },
  );
describe('matrix', () => {
  const cols = adjacency([['A'], ['a1', 'A'], ['a2', 'A'], ['B']]);
  const rows = adjacency([['R'], ['r1', 'R'], ['r2', 'R'], ['S']]);

  it('has a band, a stub and one corner', () => {
    expect(sketch(matrix({ rows, cols }), 'head')).toBe('(r2c2) | A(c2) | B(r2) / a1 | a2');
    expect(sketch(matrix({ rows, cols: [] }))).toBe('R(r2) | r1 / r2 / S(c2)');
    expect(sketch(matrix({ rows, cols, corner: 'X' }), 'head')).toMatch(/^X\(r2c2\)/);
  });

  it('addresses values by id, and spans the leaves of an inner node', () => {
    const values = [
      ['R', 'B', 1],
      ['r2', 'A', 2],
      ['S', 'a2', false],
    ];
    expect(sketch(matrix({ rows, cols, values }), 'body')).toBe(
      'R(r2) | r1 | | | 1(r2) / r2 | 2(c2) / S(c2) | | false |',
    );
  });

  it('takes a function of the nodes, which carry their rows', () => {
    const values = (row, col) => `${row.data.id}${col.name}`;
    expect(sketch(matrix({ rows: rows.slice(1), cols, values }), 'body')).toBe(
      'S | Sa1 | Sa2 | SB',
    );
  });

  it('makes one row for each record of values stored one to a line', () => {
    const values = [
      [7, 'a1', 'x'],
      ['1.5', 'B', 'y'],
      ['7', 'B', 'z'],
    ];
    expect(sketch(matrix({ cols, values }), 'body')).toBe('7 | x | | z / 1.5 | | | y');
  });

  it('refuses an unknown id, an ambiguous id and two values for one cell', () => {
    expect(refusal(() => matrix({ rows, cols, values: [['r3', 'B', 1]] })).message).toMatch(
      /row id.*"r3".* at values\[0\]/,
    );
    expect(
      refusal(() =>
        matrix({
          rows,
          cols,
          values: [
            ['R', 'B', 1],
            ['r1', 'B', 2],
          ],
        }),
      ).code,
    ).toBe('collision');
    const twins = treeFromPaths(
      ['a', 'b', 'a/x', 'b/x'].map((path) => ({ path })),
      { path: 'path' },
    );
    expect(refusal(() => matrix({ cols: twins, values: [[1, 'x', 1]] })).message).toContain(
      'Two nodes have the column id "x"',
    );
    expect(sketch(matrix({ cols: twins, values: [[1, ['b', 'x'], 5]] }), 'body')).toBe('1 | | 5');
  });
});
