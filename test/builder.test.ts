import { layout, raw, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, refusal, rowsOf, sectionsOf, sketch, sketchOf } from './support/read';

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

describe('HTML', () => {
  const cell = (content, attributes) =>
    table()
      .td('r', 'c', content, attributes)
      .render()
      .replace(/.*<tr>|<\/tr>.*/g, '');

  it('shows 0, and nothing for null, undefined and booleans', () => {
    expect([0, 5n, null, undefined, true, false].map((content) => cell(content)).join('')).toBe(
      `<td>0</td><td>5</td>${'<td></td>'.repeat(4)}`,
    );
  });

  it('escapes content and attributes, unless they are raw', () => {
    expect(cell(['<b>&', raw('<i>x</i>')], { title: '"><x' })).toBe(
      '<td title="&quot;&gt;&lt;x">&lt;b&gt;&amp;<i>x</i></td>',
    );
  });

  it('cannot be made to print raw HTML by parsed JSON', () => {
    const forged = [
      JSON.stringify(raw('<img>')),
      '{"$$typeof":"x","type":"img","props":{}}',
      '{"constructor":null,"type":"img","props":{}}',
      '{"toString":1}',
    ];
    for (const json of forged) {
      expect(refusal(() => cell(JSON.parse(json))).message).toContain('cannot be shown');
    }
    expect(
      refusal(() => cell('', { dangerouslySetInnerHTML: { __html: '<img>' } })).message,
    ).toContain('raw(html)');
  });

  it('prints no handler, and booleans and styles as the frameworks do', () => {
    const style = {
      width: 40,
      lineHeight: 2,
      margin: 0,
      '--myGap': 3,
      WebkitLineClamp: 2,
      color: undefined,
    };
    expect(
      cell('', {
        onClick() {},
        onmouseover: 'x()',
        ref: {},
        tabIndex: 0,
        inert: true,
        autoFocus: false,
        'aria-busy': false,
        style,
      }),
    ).toBe(
      '<td tabindex="0" inert="" aria-busy="false" style="width:40px;line-height:2;margin:0;--myGap:3;-webkit-line-clamp:2"></td>',
    );
  });

  it('merges a style string with a style object', () => {
    const grid = table()
      .setColAttribute('c', 'style', 'background: url("a;b"); font-size: 2em')
      .td('r', 'c', '', { style: { top: 1 } });
    expect(grid.render()).toContain(
      'style="background:url(&quot;a;b&quot;);font-size:2em;top:1px"',
    );
  });
});

describe('refusals', () => {
  const declared = () => table().addColNames(['name', 'info.price']).addRowNames(['kiwi', 'plum']);
  const many = (length) => Array.from({ length }, (_, n) => n);

  it.each([
    [
      'collision',
      () => declared().td('', 'info', 'A').td('plum', 'info.price', 'B'),
      /"A" at \("", "info"\) and "B" at \("plum", "info.price"\) both cover row "plum", column "info.price" of the body/,
    ],
    ['collision', () => declared().td('kiwi', 'name', 1).td('kiwi', 'name', 1), /both cover/],
    [
      'unknown-name',
      () => declared().td('kiwi', 'info.prise'),
      /column "info.prise" at row "kiwi" of the body. Did you mean "info.price"/,
    ],
    ['unknown-name', () => declared().td('kiwi', 'price'), /Did you mean "info.price"/],
    ['unknown-name', () => declared().td('pulm', 'name'), /row "pulm".*Did you mean "plum"/],
    ['unknown-name', () => declared().setColOrder(['name'], 'info'), /no child of "info"/],
    ['duplicate-name', () => declared().addColName('name'), /column "name" appears twice/],
    ['duplicate-name', () => declared().addRowName('kiwi'), /row "kiwi" appears twice in the body/],
    [
      'invalid-span',
      () => declared().td('plum', 'name', '', { rowSpan: 2 }),
      /row "plum".*leaves its section/,
    ],
    ['invalid-span', () => declared().td('plum', 'name', '', { colSpan: 1e9 }), /from 1 to 2/],
    ['invalid-span', () => declared().td('plum', 'name', '', { colSpan: 0 }), /from 1 to 2/],
    ['invalid-name', () => table().td('a..b', 'c'), /literal segments/],
    ['invalid-name', () => table().td(undefined, 'c'), /undefined is not a name/],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { 'a"b': 1 }),
      /row "kiwi", column "name".*not a valid attribute name/,
    ],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { hidden: true }),
      /row "kiwi", column "name".*would break spans/,
    ],
    [
      'invalid-attribute',
      () => declared().setColAttribute('name', 'colspan', 2),
      /would break spans/,
    ],
    [
      'invalid-attribute',
      () => declared().td('kiwi', 'name', '', { title: {} }),
      /row "kiwi", column "name".*is an object/,
    ],
    [
      'limit',
      () => table().addColNames(many(4000)).addRowNames(many(3000)).td('', ''),
      /3000 rows × 4000 columns/,
    ],
    ['limit', () => table().addColName(many(257)), /256 levels/],
  ])('%s: %#', (code, make, message) => {
    expect(refusal(() => make().render())).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('says what toHtml takes', () => {
    expect(refusal(() => toHtml([{ a: 1 }])).message).toContain('fromRecords');
  });
});
