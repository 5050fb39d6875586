import { h } from 'preact';
import { fromRecords, layout, query, table, toHtml, toHtmlRows } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { Cell, collect, Note, Row, Table } from 'spanwise/preact';
import { describe, expect, it } from 'vitest';
import { parse, refusal, sketch, sketchOf } from '../../support/read';

const sales = [
  { g: 'N', shop: 'Oslo', n: 20 },
  { g: 'N', shop: 'Umeå', n: 10 },
];
const make = (notes, more) =>
  query(fromRecords(sales, { cols: ['shop', 'n'], rowKey: 'shop', notes, ...more }));
const marked = (source) => sketch(toHtml(source).replace(/<sup[^>]*>(.*?)<\/sup>/g, '[$1]'));

describe('notes', () => {
  const onCells = [
    { row: 'Umeå', col: 'n', content: 'Late' },
    { row: 'Oslo', col: 'n', content: 'Guess' },
    { row: 'Umeå', col: 'shop', content: 'Guess' },
    { content: 'Source' },
  ];

  it('are numbered in reading order of what is shown, and equal ones share a mark', () => {
    expect(marked(make(onCells))).toBe(
      'Shop | N / Oslo | 20[1] / Umeå[1] | 10[2] / 1 Guess(c2) / 2 Late(c2) / Source(c2)',
    );
    expect(marked(make(onCells).sortBy('n').omit(['shop']))).toBe(
      'N / 10[1] / 20[2] / 1 Late / 2 Guess / Source',
    );
    expect(marked(make(onCells).limit(0, 1))).toBe(
      'Shop | N / Oslo | 20[1] / 1 Guess(c2) / Source(c2)',
    );
  });

  it('stand on the caption, on labels and on a merged cell', () => {
    const notes = [
      { row: 'N', content: 'r' },
      { col: 'n', content: 'c' },
      { section: 'caption', content: 't' },
      { row: 'N.Umeå', col: 'g', content: 'm' },
    ];
    const grid = make(notes, {
      groupBy: 'g',
      caption: 'Sales',
      cols: [{ name: 'g', merge: true }, 'n'],
    });
    expect(parse(grid).caption.textContent).toBe('Sales1');
    expect(marked(grid)).toMatch(
      /^G \| G \| N\[2\] \/ N\[3\]\(r2\) \| N\[4\]\(r2\) \| 20 \/ 10 \/ 1 t\(c3\)/,
    );
  });

  it("stay on a parent's own row, and never move to a child on another page", () => {
    const family = [{ shop: 'All', n: 5, kids: sales }];
    const notes = [
      { row: 'All', content: 'r' },
      { row: 'All', col: 'n', content: 'c' },
    ];
    const options = { cols: ['shop', 'n'], rowKey: 'shop', childRows: 'kids', notes };
    const grid = query(fromRecords(family, options));
    expect(marked(grid.limit(0, 2))).toBe(
      'Shop | N / All[1] | 5[2] / Oslo | 20 / 1 r(c2) / 2 c(c2)',
    );
    expect(marked(grid.limit(1, 2))).toBe('Shop | N / Oslo | 20 / Umeå | 10');
    expect(marked(grid.transpose())).toBe(
      'Shop | All[1] | Oslo | Umeå / N | 5[2] | 20 | 10 / 1 r(c4) / 2 c(c4)',
    );
  });

  it('stand on the subtotal of the group that they name, on either axis', () => {
    const notes = [{ row: 'N', col: 'n', content: 'Sum' }];
    const options = { groupBy: 'g', cols: [{ name: 'n', total: 'sum' }], corner: null };
    const grid = make(notes, options);
    expect(marked(grid)).toContain('| 20 / | 10 / Subtotal | 30[1] /');
    expect(marked(grid.transpose())).toContain('N | 20 | 10 | 30[1] | 30 /');
    expect(marked(grid.limit(0, 1))).not.toContain('Sum');
    const outline = make(notes, { ...options, outline: true });
    expect(marked(outline)).toContain('N | 30[1] /');
    expect(marked(outline.limit(1, 2))).not.toContain('Sum');
  });

  it('stand on a cell that spans the group, or else on its first cell', () => {
    const spanning = table()
      .td('g.a', 'x', 1)
      .td('g.b', 'x', 2)
      .td('g', 'y', 3)
      .note({ row: 'g', col: 'x', content: 'First' })
      .note({ row: 'g', col: 'y', content: 'Both' });
    expect(marked(spanning)).toBe('1[1] | 3[2](r2) / 2 / 1 First(c2) / 2 Both(c2)');
  });

  it('follow their cells through a transpose and a union', () => {
    const grid = make(onCells.slice(0, 1));
    expect(marked(grid.transpose())).toBe('Shop | Oslo | Umeå / N | 20 | 10[1] / 1 Late(c3)');
    expect(marked(make([]).union(grid))).toMatch(
      /Umeå \| 10 \/ Oslo \| 20 \/ Umeå \| 10\[1\] \/ 1 Late/,
    );
  });

  it('are left out where they say nothing, though their names are still checked', () => {
    const blanks = [null, undefined, false, '', [], [null]];
    const notes = blanks.flatMap((content) => [{ col: 'n', content }, { content }]);
    expect(marked(make(notes))).toBe('Shop | N / Oslo | 20 / Umeå | 10');
    expect(refusal(() => make([{ col: 'm', content: null }])).code).toBe('unknown-name');
  });

  it('give a source once where two tables have the same', () => {
    const grid = make([{ content: 'Source' }]);
    expect(sketch(grid.union(grid, make([{ content: 'Other' }])), 'foot')).toBe(
      'Source(c2) / Other(c2)',
    );
  });

  it('describe their cells, and change no value', () => {
    const element = parse(make(onCells));
    const id = element.querySelector('tbody td + td').getAttribute('aria-describedby');
    expect(element.querySelector(`[id="${id}"]`).textContent).toBe('1 Guess');
    expect(toCsv(make([{ col: 'n', content: 'c' }, onCells[1]]), { spans: 'once' })).toBe(
      'Shop,N\r\nOslo,20\r\nUmeå,10\r\n1 c,\r\n2 Guess,\r\n',
    );
    expect(layout(make(onCells)).sections[1].rows[1].cells.map(({ value }) => value)).toEqual([
      'Umeå',
      10,
    ]);
  });

  it('have the numbers of the whole table in a window of its rows', () => {
    expect(toHtmlRows(make(onCells.slice(0, 2)), 1)).toMatch(/10<sup[^>]*>2</);
  });

  it('are written in JSX with relative names, and in the builder', () => {
    const row = h(Row, { name: 'r' }, h(Cell, { col: 'a' }, 'x'), h(Note, { col: 'a' }, 'Mind'));
    expect(marked(collect(h(Table, null, row)))).toBe('x[1] / 1 Mind');
    expect(marked(table().note({ row: 'r', col: 'a', content: 'Mind' }).td('r', 'a', 'x'))).toBe(
      'x[1] / 1 Mind',
    );
    expect(refusal(() => make([{ col: 'm', content: 'x' }])).code).toBe('unknown-name');
  });
});

it('pads numbers to the longest fraction and suffix of their column', () => {
  const pads = (values, format, locale) =>
    sketchOf(
      'data-pad',
      fromRecords(
        values.map((n) => ({ n })),
        { cols: [{ name: 'n', alignDecimals: true, format }], locale },
      ),
      'body',
    );
  expect(pads([1.25, 1200, 3.5, 'n/a'])).toBe('/ .00 / 0 / -');
  expect(pads([1200, 3.5], {}, 'de')).toBe(',0 /');
  expect(pads([5, -5], { style: 'currency', currency: 'USD', currencySign: 'accounting' })).toBe(
    ') /',
  );
});

it('lets a rule ask for the labels of the stub', () => {
  const rules = [
    {
      target: 'label',
      when: (row) => row.label === 'N',
      className: 'north',
      content: (_, label) => `${label}!`,
    },
  ];
  const grid = make([], { groupBy: 'g', rules });
  expect([sketch(grid, 'body'), sketchOf('class', grid, 'body')]).toEqual([
    'N!(r2) | Oslo | 20 / Umeå | 10',
    'north(r2) | - | - / - | -',
  ]);
  expect(sketch(grid.transpose(), 'head')).toBe('G | N!(c2)');
});
