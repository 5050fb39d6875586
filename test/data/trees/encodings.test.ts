import fc from 'fast-check';
import { treeFromAdjacency, treeFromClosure, treeFromNestedSets, treeFromPaths } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/read';
import { SEEDED } from '../../support/tables';

const adjacency = (rows) =>
  treeFromAdjacency(
    rows.map(([id, parent, order]) => ({ id, parent, order })),
    { id: 'id', parent: 'parent', order: 'order' },
  );
const nested = (rows) => treeFromNestedSets(rows, { id: 0, left: 1, right: 2 });
const closure = (ids, links) =>
  treeFromClosure(
    ids.map((id) => ({ id })),
    links,
    { id: 'id', ancestor: 0, descendant: 1 },
  );
const outline = (tree) =>
  tree.map(({ name, children }) => name + (children ? `{${outline(children)}}` : '')).join(',');

describe('trees', () => {
  it('gives the same tree from all four encodings, in any row order', () => {
    const seeds = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(seeds, (picks) => {
        const nodes = picks.map(([pick, shuffle], index) => ({
          id: index + 1,
          parent: pick % (index + 1),
          label: `n${index}`,
          shuffle,
        }));
        let clock = 0;
        const visit = (parent, above) =>
          nodes
            .filter((node) => node.parent === parent)
            .map((node) => {
              node.path = [...above, node.id];
              node.left = ++clock;
              const children = visit(node.id, node.path);
              node.right = ++clock;
              return {
                name: `${node.id}`,
                label: node.label,
                ...(children.length && { children }),
              };
            });
        const expected = visit(0, []);
        const rows = nodes.toSorted((a, b) => a.shuffle - b.shuffle);
        const links = rows.flatMap(({ id, path }) =>
          path.map((ancestor) => ({ ancestor, id: `${id}` })),
        );
        const shared = { label: 'label', order: 'id' };
        expect(
          treeFromAdjacency(rows, { id: 'id', parent: (row) => `${row.parent}`, ...shared }),
        ).toEqual(expected);
        expect(
          treeFromPaths(rows, {
            path: (row) => `.${row.path.join('.')}.`,
            separator: '.',
            ...shared,
          }),
        ).toEqual(expected);
        expect(
          treeFromNestedSets(rows, { id: 'id', left: 'left', right: 'right', label: 'label' }),
        ).toEqual(expected);
        expect(
          treeFromClosure(rows, links, {
            id: 'id',
            ancestor: 'ancestor',
            descendant: 'id',
            ...shared,
          }),
        ).toEqual(expected);
      }),
      SEEDED,
    );
  });

  it('knows a root by a missing parent, and by 0 only where that is no id', () => {
    expect(outline(adjacency([[1, null], [2], [3, ''], [4, 0], [5, '1']]))).toBe('1{5},2,3,4');
    expect(
      outline(
        adjacency([
          [1, 0],
          [0, null],
        ]),
      ),
    ).toBe('0{1}');
  });

  it('sorts siblings by order, and ties by input order', () => {
    expect(
      outline(
        adjacency([
          ['c', null, '10'],
          ['b', null, 9],
          ['z', null],
          ['a', null, 9],
        ]),
      ),
    ).toBe('b,a,c,z');
  });

  it.each([
    [() => adjacency([[1], ['1']]), /Rows 0 and 1 have the same id, "1"/],
    [() => adjacency([[1, 7]]), /"1" has the parent "7", which is missing/],
    [
      () =>
        adjacency([
          [9, 1],
          [1, 2],
          [2, 1],
        ]),
      /cycle through "1", "2":/,
    ],
    [() => adjacency([[1, 1]]), /cycle through "1":/],
    [() => adjacency([[null]]), /Row 0 has no id/],
    [
      () =>
        nested([
          ['a', 1, 4],
          ['b', 3, 6],
        ]),
      /"a", "b" cross/,
    ],
    [
      () =>
        nested([
          ['a', 1, 4],
          ['b', 4, 6],
        ]),
      /"a", "b" cross/,
    ],
    [() => nested([['a', 2, 1]]), /"a" has left 2 and right 1/],
    [() => closure([1], [[1, 2]]), /Link 0 has the id "2"/],
    [
      () =>
        closure(
          [1, 2],
          [
            [1, 2],
            [2, 1],
          ],
        ),
      /cycle through "2", "1"/,
    ],
    [
      () =>
        closure(
          [1, 2, 3],
          [
            [1, 2],
            [2, 3],
            [3, 1],
          ],
        ),
      /cycle through/,
    ],
    [
      () =>
        closure(
          [1, 2, 3],
          [
            [1, 3],
            [2, 3],
          ],
        ),
      /"3" is below both "1", "2"/,
    ],
  ])('refuses a broken tree: %#', (make, message) => {
    expect(refusal(make)).toMatchObject({
      code: 'invalid-tree',
      message: expect.stringMatching(message),
    });
  });

  it('refuses a chain that is too deep for a table', () => {
    expect(
      refusal(() => adjacency(Array.from({ length: 20_000 }, (_, n) => [n + 1, n]))).code,
    ).toBe('limit');
  });
});
