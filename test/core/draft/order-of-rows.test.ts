import { h } from 'preact';
import { fromRecords, fromRows, matrix, query, table, treeFromPaths } from 'spanwise';
import { Cell, collect, Section, Table } from 'spanwise/preact';
import { describe, expect, it } from 'vitest';
import { sketch, sketchOf } from '../../support/read';

describe('a row below a record', () => {
  const cols = ['id', { name: 'n', total: 'sum' }];
  const data = [
    { id: 'a', n: 2 },
    { id: 'b', n: 1 },
  ];
  const grid = collect(
    h(Table, { data, cols, rowKey: 'id' }, h(Cell, { row: 'a.detail', col: '' }, 'more')),
  );

  it('leaves the record above it, and in the total', () => {
    expect(sketch(grid)).toBe('Id | N / a | 2 / more(c2) / b | 1 / Total | 3');
  });

  it('moves with the record, which keeps its name', () => {
    expect(sketch(query(grid).sortBy('n'), 'body')).toBe('b | 1 / a | 2 / more(c2)');
    expect(
      sketch(
        query(grid).where((row) => row.name === 'a'),
        'body',
      ),
    ).toBe('a | 2');
  });
});

it('starts a head or foot that is one longer than the data over the row headers', () => {
  const [head, foot] = [
    ['', 'In', 'Out'],
    ['Total', 200, 150],
  ];
  const expected = '| In | Out / 2010 | 200 | 150 / Total | 200 | 150';
  expect(sketch(fromRows([[200, 150]], { head, foot, rowHeaders: ['2010'] }))).toBe(expected);
  expect(
    sketch(
      table()
        .head(head)
        .foot(foot)
        .body([[200, 150]])
        .rowHeaders(['2010']),
    ),
  ).toBe(expected);
  const named = fromRows([[1]], { head: ['Year', 'In'], rowHeaders: () => 2010 });
  expect([sketch(named), sketchOf('scope', named)]).toEqual([
    'Year | In / 2010 | 1',
    'col | col / row | -',
  ]);
});

it('keeps titles and data in the order in which they were written', () => {
  const builder = table()
    .th('t', '', 'First')
    .body([[1, 2]])
    .th('u', '', 'Last')
    .body([[3, 4]]);
  builder
    .tbody('more')
    .th('t', '', 'More')
    .body([[5, 6]]);
  expect(sketch(builder)).toBe('First(c2) / 1 | 2 / Last(c2) / 3 | 4 / More(c2) / 5 | 6');
});

it('puts the label of a Section above its records, through a sort', () => {
  const data = [
    { a: 2, b: 0 },
    { a: 1, b: 0 },
  ];
  const grid = query(collect(h(Table, null, h(Section, { data, label: 'Fruit' })))).sortBy('a');
  expect([sketch(grid, 'body'), sketchOf('scope', grid, 'body')]).toEqual([
    'Fruit(c2) / 1 | 0 / 2 | 0',
    'rowgroup(c2) / - | - / - | -',
  ]);
});

it('takes kinds that are shaped like the data, head and all', () => {
  const grid = fromRows([['A'], [1], [2]], {
    head: 1,
    kinds: [[null], [null], ['k']],
    rules: [{ kind: 'k', content: '!' }],
  });
  expect(sketch(grid)).toBe('A / 1 / !');
});

it('matches headers and labels in a condition, and prints no row without cells', () => {
  const lists = query(
    fromRows(
      [
        ['A', 'B'],
        [1, 2],
      ],
      { head: 1 },
    ),
  );
  expect(sketch(lists.whereCols({ values: ['A'] }))).toBe('A / 1');
  expect(sketch(lists.whereCols({ values: ['C'] }))).toBe('');
  const records = query(
    fromRecords(
      [
        { g: 'x', a: 1, b: 2 },
        { g: 'y', a: 3, b: 4 },
      ],
      { groupBy: 'g' },
    ),
  );
  expect(sketch(records.whereCols({ values: ['B'] }).where({ values: ['y'] }))).toBe(
    'G | B / y | 4',
  );
});

it('moves the label of a total to the stub when its column is not shown', () => {
  const records = [{ g: 'N', shop: 'Oslo', n: 1 }];
  const make = (hidden, groupBy) =>
    fromRecords(records, {
      cols: [
        { name: 'shop', hidden },
        { name: 'n', total: 'sum' },
      ],
      groupBy,
    });
  const expected = 'G(c2) | N / N(r2) | | 1 / Subtotal | 1 / Total(c2) | 1';
  expect([sketch(make(true, 'g')), sketch(query(make(false, 'g')).omit(['shop']))]).toEqual([
    expected,
    expected,
  ]);
  expect(sketch(query(make(true)).transpose())).toBe('| | Total / N | 1 | 1');
});

describe('matrix', () => {
  it.each(['.', '/'])('takes whole paths as ids, and leaf paths alone, with %s', (separator) => {
    const paths = ['F1 F6', 'G', 'F1 F7'].map((path) => ({ path: path.replace(' ', separator) }));
    const rows = treeFromPaths(paths, {
      path: 'path',
      separator,
      label: ({ path }) => path.slice(-2),
    });
    expect(sketch(matrix({ rows, cols: ['c'], values: [[paths[0].path, 'c', 1]] }), 'body')).toBe(
      'F1(r2) | F6 | 1 / F7 | / G(c2) |',
    );
  });

  it('takes plain lists of names, and can leave the ids out', () => {
    const options = { rows: ['a', 'b'], cols: [1], values: (row, col) => row.name + col.name };
    expect(sketch(matrix(options))).toBe('| 1 / a | a1 / b | b1');
    expect(sketch(matrix({ ...options, rowHeaders: false }))).toBe('1 / a1 / b1');
  });
});
