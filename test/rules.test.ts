import {
  dataBars,
  fromRecords,
  fromRows,
  heatMap,
  lookup,
  pivot,
  positionClasses,
  query,
  table,
  toHtml,
} from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, refusal, rowsOf, sketch, sketchOf, slotsOf } from './support/read';

const square = (rules, options) =>
  fromRows(
    [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    { rules, ...options },
  );
const marked = (source) =>
  [...parse(source).querySelectorAll('.x')].map((cell) => cell.textContent).join('');

describe('selecting', () => {
  it.each([
    ['*,*', '123456789'],
    ['first,last', '7'],
    ['even,odd', '46'],
    ['1-2, 0', '23'],
    ['0;2,last', '79'],
    ['1,0;2', '28'],
    ['0,0;2,2', '19'],
    ['9,*', ''],
  ])('at="%s" picks %s', (at, expected) => {
    expect(marked(square([{ at, className: 'x' }], { head: ['a', 'b', 'c'], foot: [0] }))).toBe(
      expected,
    );
  });

  it.each([
    ['', 0],
    ['first', 5],
    ['*,lst', 2],
    ['3-1,*', 0],
    ['1,2,3', 3],
    ['0,0;1;2,2', 5],
    ['*, -1', 3],
  ])('refuses at="%s" at position %i', (at, position) => {
    expect(refusal(() => square([{ at }]))).toMatchObject({
      code: 'invalid-selector',
      message: expect.stringContaining(`position ${position}.`),
    });
  });

  it('counts positions as finally shown, within each section', () => {
    const grid = square([{ at: 'first,first', className: 'x' }]);
    expect(marked(query(grid).sortBy(0, 'desc').omit([0]).limit(1, 2))).toBe('5');
    expect(marked(query(square([{ at: 'last,first', className: 'x' }])).transpose())).toBe('7');
    const builder = table().td(1, 'a', 'p').rule({ at: '*,first', className: 'x' });
    builder.tbody('more').td(1, 'a', 'q').td(2, 'a', 'r');
    expect(marked(builder)).toBe('pq');
  });

  it('finds a spanning cell where it starts, and as the last where it ends there', () => {
    const builder = () => table().addColNames(['a', 'g.b', 'g.c']).td(1, 'a', 'a').td(1, 'g', 'G');
    expect(
      ['1,*', '2,*', 'last,*'].map((at) => marked(builder().rule({ at, className: 'x' }))),
    ).toEqual(['G', '', 'G']);
  });

  it('selects by name, group, section, kind and test, and reaches fill cells', () => {
    const classesOf = (rule) => {
      const builder = table()
        .addColNames(['first', 'g.a', 'g.b'])
        .td('r', 'g.a', -1, { kind: 'money' })
        .td('s', 'first', 2);
      builder.tfoot().addRowName('r');
      return sketchOf('class', builder.rule({ ...rule, className: 'x' }));
    };
    expect(classesOf({ col: 'g' })).toBe('- | x | x / - | x | x / - | x | x');
    expect(classesOf({ row: 'r', col: 'first' })).toBe('x | - | - / - | - | - / x | - | -');
    expect(classesOf({ section: 'foot', at: 'last,*' })).toBe('- | - | - / - | - | - / - | - | x');
    expect(classesOf({ kind: 'money' })).toBe('- | x | - / - | - | - / - | - | -');
    expect(classesOf({ when: (cell) => cell.value > 0 })).toBe('- | - | - / x | - | - / - | - | -');
  });

  it('reaches the header band only when the head is named', () => {
    const grid = (rule) => fromRecords([{ a: 1 }], { rules: [{ ...rule, className: 'x' }] });
    expect([marked(grid({ col: 'a' })), marked(grid({ section: 'head' }))]).toEqual(['1', 'A']);
  });

  it('targets rows, columns, sections and the table', () => {
    const rules = [
      { target: 'row', when: (row) => row.sum() > 20, className: 'big' },
      { target: 'col', at: 'last,*', title: (col) => `${col.sum()}` },
      { target: 'section', 'data-rows': (section) => section.rows.length },
      { target: 'table', id: (whole) => `n${whole.aggregate('max')}` },
    ];
    expect(toHtml(square(rules))).toMatch(
      /^<table id="n9"><tbody data-rows="3"><tr><td>1<\/td><td>2<\/td><td title="18">3.*<tr class="big"><td>7/,
    );
  });

  it.each([
    [{ col: '33' }, /Unknown column "33" at a rule/],
    [{ row: 'x' }, /Unknown row "x" at a rule/],
    [{ section: 'bdy' }, /section "bdy"/],
    [{ target: 'row', value: 1 }, /target "row" cannot have value/],
    [{ rowSpan: 0 }, /row "0", column "0".*whole number/],
    [{ tag: 'div' }, /"td" or "th"/],
    [{ target: 'row', attributes: { hidden: true } }, /would break spans/],
  ])('refuses %j', (rule, message) => {
    expect(refusal(() => toHtml(square([rule]))).message).toMatch(message);
  });

  it('lets a rule name a missing row only where the rows come from records', () => {
    const rules = [{ row: 'x', className: 'x' }];
    const placed = fromRows([[1]], { rules, empty: 'Nothing' });
    expect(refusal(() => toHtml(placed)).code).toBe('unknown-name');
    expect(refusal(() => toHtml(query(square(rules)).concat())).code).toBe('unknown-name');
    expect(sketch(fromRecords([{ n: 1 }], { rules }))).toBe('N / 1');
    expect(sketch(pivot([{ n: 1 }], { rules }))).toBe('Count / 1');
  });
});

describe('doing', () => {
  const one = (...rules) => toHtml(fromRows(2, { rules })).replace(/.*<tr>|<\/tr>.*/g, '');

  it('builds on what earlier rules gave', () => {
    expect(
      one(
        { value: (_, previous) => previous * 10 },
        { value: (cell) => cell.value + 1 },
        { content: (_, previous) => `[${previous}]` },
      ),
    ).toBe('<td>[21]</td>');
    expect(
      one(
        { className: 'a', style: { top: 1, left: 1 }, title: 'a' },
        { className: 'b', style: { left: 2 }, title: (_, previous) => `${previous}b` },
      ),
    ).toBe('<td class="a b" style="top:1px;left:2px" title="ab">2</td>');
  });

  it('sets the format and the tag', () => {
    expect(
      one(
        { format: { style: 'percent' } },
        { format: (_, previous) => ({ ...previous, minimumFractionDigits: 1 }), tag: 'th' },
      ),
    ).toBe('<th scope="row">200.0%</th>');
    expect(one({ format: (cell) => cell.value.toFixed(1) })).toBe('<td>2.0</td>');
  });

  it('leaves out an attribute that comes out missing, and an empty id or class', () => {
    expect(one({ title: 'x' }, { title: () => undefined, id: '', className: () => false })).toBe(
      '<td>2</td>',
    );
    expect(one({ className: '' })).toBe('<td>2</td>');
  });

  it('tests a rule that sets the value against the value before it', () => {
    const rules = [
      { when: (cell) => cell.value < 0, value: (cell) => -cell.value, className: 'x' },
    ];
    expect(marked(fromRows([-1, 2], { rules }))).toBe('1');
    expect(marked(query(fromRows([-1, 2], { rules })).rasterize())).toBe('1');
  });

  it('maps a value to an attribute', () => {
    const rules = [
      { className: lookup({ negative: 'red' }) },
      { title: lookup({ 8: 'long' }, (cell) => cell.value.length) },
    ];
    expect(toHtml(fromRows(['negative', 'constructor'], { rules }))).toContain(
      '<td class="red" title="long">negative</td><td>constructor</td>',
    );
  });

  it('skips and expands cells, which stay there for sums', () => {
    const rules = [
      { at: '0,0', rowSpan: 2, colSpan: 2 },
      { at: '2,0', skip: true },
      { at: '2,2', colSpan: 5, content: (cell) => cell.table.aggregate('sum') },
    ];
    expect(sketch(square(rules))).toBe('1(r2c2) | / 6 / 7 | 8 | 45');
  });

  it('keeps the grid whole where expansions cross', () => {
    expect(
      sketch(
        square([
          { at: '1,0', rowSpan: 9 },
          { at: '0,1', colSpan: 3 },
        ]),
      ),
    ).toBe('1 | 2(r3) | 3 / 4 | 6 / 7 | 9');
  });

  it('lays a template of kinds over values', () => {
    const rules = [
      { kind: 'percent', format: { style: 'percent' } },
      { kind: 'sum', value: (cell) => cell.col.sum() },
    ];
    expect(
      sketch(
        fromRows(
          [
            [1, 0.5],
            [2, 0.25],
          ],
          { kinds: [null, 'percent'], rules },
        ),
      ),
    ).toBe('1 | 50% / 2 | 25%');
    expect(sketch(fromRows([[1], [2]], { kinds: [[], ['percent'], ['sum']], rules }))).toBe(
      '1 / 200% / 3',
    );
  });
});

describe('ready-made rules', () => {
  it('adds classes by position, which can be replaced', () => {
    const grid = square([positionClasses()]);
    expect(rowsOf(grid).map((row) => row.className)).toEqual(['first odd', 'even', 'last odd']);
    expect(sketchOf('class', grid)).toMatch(/^first odd \| even \| last odd \//);
    const custom = square([
      positionClasses({
        rows: { first: 'top', last: null, stripes: ['even', 'odd'] },
        cells: false,
      }),
    ]);
    expect(rowsOf(custom).map((row) => row.className)).toEqual(['top even', 'odd', 'even']);
    expect(parse(custom).querySelector('td[class]')).toBeNull();
  });

  it.each([[undefined], [['#f00', '#ffff00', '#008000']]])(
    'keeps the text of a heat map readable in %j',
    (colors) => {
      const luminance = (css) => {
        const [r, g, b] = css
          .match(/\d+/g)
          .map((n) => (n <= 10 ? n / 3294.6 : ((n / 255 + 0.055) / 1.055) ** 2.4));
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const [cells] = slotsOf(
        fromRows(
          Array.from({ length: 101 }, (_, n) => n),
          { rules: [heatMap({ colors })] },
        ),
      );
      expect(new Set(cells.map(({ style }) => style.backgroundColor)).size).toBeGreaterThan(90);
      for (const { style } of cells) {
        expect(
          Math.abs(Math.log(luminance(style.color) / luminance(style.backgroundColor))),
        ).toBeGreaterThan(Math.log(4.5));
      }
    },
  );

  it('draws bars from zero, and leaves text and totals alone', () => {
    const grid = fromRecords([{ n: -1 }, { n: 3 }, { n: '' }], {
      cols: [{ name: 'n', total: 'sum' }],
      rules: [dataBars({ col: 'n' })],
    });
    expect(
      [...toHtml(grid).matchAll(/transparent ([\d.]+)%.*?transparent ([\d.]+)%/g)].map(
        ([, from, to]) => `${from}-${to}`,
      ),
    ).toEqual(['0-25', '25-100']);
  });
});
