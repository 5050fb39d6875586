import fc from 'fast-check';
import { layout, parseNumber, query, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { fromHtml } from 'spanwise/html';
import { describe, expect, it } from 'vitest';
import { parse, sketch, textsOf } from '../../support/read';
import { anyTable, build, SEEDED } from '../../support/tables';
import { SHOWN } from './shown-text';

const read = (rows, options) => fromHtml(`<table>${rows}</table>`, options);
const valueIn = (cell) => layout(read(`<tr>${cell}`)).sections[0].rows[0].cells[0].value;

describe('where cells land', () => {
  it.each([
    ['ragged rows', '<tr><td>a<td>b<tr><td>c<tr>', 'a | b / c | / |'],
    ['rowspan 0', '<tr><td rowspan=0>a<td>b<tr><td>c<tbody><tr><td>d', 'a(r2) | b / c / d |'],
    ['a span past its section', '<tr><td rowspan=9>a<td>b<tbody><tr><td>c<td>d', 'a | b / c | d'],
    [
      'malformed numbers',
      '<tr><td colspan="2px">a<td colspan=0 rowspan=-2>b<td colspan=x>c<tr><td colspan=" +3.9">d',
      'a(c2) | b | c / d(c3) |',
    ],
    [
      'an overlap',
      '<tr><td>a<td rowspan=2>b<td>c<tr><td colspan=3 rowspan=2>d<td>e<tr><td>f',
      'a | b(r2) | c | / d(r2) | | e / | | f',
    ],
    [
      'hidden rows and cells',
      '<tr><td rowspan=2>a<td hidden>x<td>b<tr style="display: none"><td>x<tr><td>c',
      'a(r2) | b / c',
    ],
    [
      'a foot that comes first',
      '<tfoot><tr><td>f<tbody><tr><td>b<thead><tr><th>h<thead><tr><th>i',
      'h / b / i / f',
    ],
  ])('%s', (_, rows, expected) => expect(sketch(read(rows))).toBe(expected));

  it('gives back the cells of any table that toHtml wrote, from text and from an element', () => {
    fc.assert(
      fc.property(anyTable, (wish) => {
        const html = toHtml(build(wish));
        const cells = (source) =>
          sketch(source, undefined, (cell) => cell.tagName + cell.textContent);
        expect(cells(fromHtml(html, { head: 0 }))).toBe(cells(html));
        expect(textsOf(fromHtml(parse(html)))).toEqual(textsOf(html));
      }),
      SEEDED,
    );
  });

  it('makes a whole grid of any spans, and loses no text', () => {
    const cell = fc.tuple(fc.constantFrom('td', 'th', 'th'), fc.nat(3), fc.nat(3));
    const rows = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), {
      minLength: 1,
      maxLength: 5,
    });
    fc.assert(
      fc.property(rows, fc.option(fc.nat(5), { nil: undefined }), (given, head) => {
        const names = given.flatMap((cells, y) => cells.map((_, x) => `${y}-${x}`));
        const html = given.map(
          (cells, y) =>
            `<tr>${cells.map(([tag, down, across], x) => `<${tag} rowspan=${down} colspan=${across}>${y}-${x}`).join('')}`,
        );
        const grid = read(html.join(''), { head: head && Math.min(head, given.length) });
        expect(textsOf(grid)).toEqual(textsOf(read(html.join(''), { head: 0 })));
        for (const table of [grid, query(grid).transpose()]) {
          expect(textsOf(table).flat()).toEqual(expect.arrayContaining(names));
        }
      }),
      { ...SEEDED, numRuns: 100 },
    );
  });
});

describe('the head', () => {
  it.each([
    ['leading rows of th', '<tr><td><th>a<tr><th>b<th>c<tr><th>d<td>1', '| a / b | c'],
    [
      'none that a span ties to the body',
      '<tr><th colspan=2>a<tr><th rowspan=2>b<th>c<tr><td>1',
      'a(c2)',
    ],
    ['no title of the rows below', '<tr><th>a<th>b<tr><th colspan=2>c<tr><td>1<td>2', 'a | b'],
    ['no row header with empty cells', '<tr><th>a<th>b<tr><th>c<td><tr><td>1<td>2', 'a | b'],
  ])('is %s', (_, rows, expected) => expect(sketch(read(rows), 'head')).toBe(expected));

  it('has as many rows as the option says', () => {
    const grid = read('<tr><td rowspan=2>a<td>b<tr><td>1', { head: 1 });
    expect([sketch(grid), toHtml(grid).includes('<th scope="col">b')]).toEqual([
      'a | b / a | 1',
      true,
    ]);
    expect(() => read('<tr><td>a', { head: 2 })).toThrow(
      "head is a count from 0 to the table's 1 rows",
    );
  });

  it.each([
    ['an empty row', '<tr><tr><td>a<td>b<tr><td>1<td>2', 1],
    ['blank cells', '<tr><td colspan=2>T<tr><td>&nbsp;<td><tr><td>a<td>b<tr><td>1<td>2', 2],
    ['a spacer above the th', '<tr><td colspan=2><tr><th>a<th>b<tr><td>1<td>2', undefined],
    ['a row under a span, which counts', '<tr><td rowspan=2>a<td rowspan=2>b<tr><tr><td>1<td>2', 2],
    ['a row of empty th, which counts', '<tr><th>a<th>b<tr><th><th><tr><td>1<td>2', 2],
  ])('is found past %s', (_, rows, head) => {
    expect(sketch(read(rows, { head, cols: [{ name: 'b' }] }), 'body')).toBe('1 | 2');
  });

  const areas = `<tr><th rowspan=2>No.<th colspan=2>Area<th rowspan=2>No.<tr><th>Land<th>All<br>told
    <tr><td rowspan=2>007<td>1,200<td>3<td>x<tr><td>90<td>4<td>y<tr><td>008<td>500<td>5<td>z`;

  it('names the columns, so that queries keep the spans whole', () => {
    const grid = read(areas, {
      cols: [{ name: 'Land', parse: parseNumber({ locale: 'en' }), total: 'sum' }],
    });
    expect(sketch(query(grid).sortBy('Area.Land').omit(['All told']))).toBe(
      'No.(r2) | Area | No.(r2) / Land / 007 | 90 | y / 008 | 500 | z / 007 | 1,200 | x / Total | 1790 |',
    );
    expect(toCsv(query(grid).sortBy('No.', 'desc')).split('\r\n')[2]).toBe('008,500,5,z');
    expect(() => read(areas, { cols: [{ name: 'Lnad' }] })).toThrow(/Lnad.*Land/);
  });
});

describe('values', () => {
  it.each([
    ['<td> a\n <b>b</b>&nbsp;<br>c<p>d</p><p>e', 'a b\u00a0\nc\nd\ne'],
    [
      '<td><style>p{}</style><span style="display:none">9</span><i class=sortkey>!</i>1<script>x</script>',
      '1',
    ],
    [
      '<td>12<sup class=reference><a href="#n">[3]</a></sup><a href="#n"><sup>4</sup></a><sup>[a]</sup>',
      '12',
    ],
    ['<td>10<sup>-3</sup> m<sup>2</sup>', '10⁻³ m²'],
    ['<td><table><tr><td>a<td>b<tr><td>c</table>', 'a b\nc'],
    ['<td><img alt=Yes src=x onerror=alert(1)>', 'Yes'],
    ['<td data-sort-value=1500>1.5k', '1500'],
    ['<td><span data-sort-value="Doe, Jo">Jo Doe</span>', 'Doe, Jo'],
    ['<td x:num="0.256">26%', 0.256],
    ['<td x:num="1905">1905 USD', 1905],
    ['<td x:num="123">000123', '000123'],
    ['<td sdval="45322.5">31.01.24 12:00', '2024-01-31T12:00:00'],
    [`<td data-sheets-value='{"1":3,"3":45322}'>Jan 31, 2024`, '2024-01-31'],
    [`<td data-sheets-value='{"1":4,"4":0}'>FALSE`, false],
  ])('reads %s', (cell, expected) => expect(valueIn(cell)).toBe(expected));

  it.each([
    ...SHOWN,
    ['<a class="comment-indicator"></a><comment>Check 3</comment>12', '12'],
    ['12<a class="footnote-reference brackets" href="#f">[1]</a>', '12'],
    ['12<span class=reference><sup>1</sup></span>', '12'],
    ['<select><option>a<option>b</select>', 'a'],
    ['<select><option>a<optgroup><option selected>b</select>', 'b'],
    [
      '<math><mfrac><mn>1</mn> <mrow><mi>n</mi><mo>+</mo><mn>2</mn></mrow></mfrac></math>',
      '1/(n+2)',
    ],
    ['<math><msup><mn>10</mn><mn>3</mn></msup><msqrt><mn>2</mn></msqrt></math>', '10³√2'],
    ['the <del>old</del> new', 'the old new'],
  ])('has the text that is shown for %j', (html, text) =>
    expect(valueIn(`<td>${html}`)).toBe(text),
  );

  it('has no text in an invisible row', () => {
    expect(sketch(read('<tr style="visibility:hidden"><td>a<td>b<tr><td>c<td>d'))).toBe(
      '| / c | d',
    );
  });

  it.each([
    '<del>150</del> <ins>120</ins>',
    '<s>150</s>120',
    '<s>150</s>&nbsp;<b>120</b>',
    '<span style="text-decoration:line-through">150 </span>120',
    '150<br>120',
    '<input value=150><input value=120>',
  ])('never makes one number of %s', (html) => {
    expect(() => parseNumber({ locale: 'fr' })(valueIn(`<td>${html}`))).toThrow('is no number');
  });

  it.each([
    ['side by side', '<i>x</i>'],
    ['nested', '<span>x'],
  ])('reads 80,000 elements %s', (_, html) => {
    expect(valueIn(`<td>${html.repeat(80_000)}`)).toBe('x'.repeat(80_000));
  });

  it("shows values in their column's format", () => {
    const grid = read('<tr><th>A<tr><td>1200<tr><td x:num=1500>1.5k<tr><td>n/a', {
      cols: [{ name: 'A', format: {} }],
    });
    expect(sketch(grid)).toBe('A / 1,200 / 1,500 / n/a');
  });

  it('lets nothing of the source through but text', () => {
    const html =
      '<table onclick=a()><caption>&lt;b></caption><tr style="x:y"><td id=a><a href="javascript:a()">&lt;img src=x></a>';
    expect(toHtml(fromHtml(html))).toBe(
      '<table><caption>&lt;b&gt;</caption><tbody><tr><td>&lt;img src=x&gt;</td></tr></tbody></table>',
    );
  });
});

describe('the source', () => {
  const two = '<table><tr><td>a</table><table id=second><caption>Two</caption><tr><td>b</table>';

  it.each([
    [undefined, 'a'],
    [1, 'b'],
    ['second', 'b'],
    ['Two', 'b'],
  ])('picks the table %s', (table, text) => expect(sketch(fromHtml(two, { table }))).toBe(text));

  it('may be bytes in the encoding that they declare', () => {
    const html = '<table><tr><td>é';
    const files = [Buffer.from(html), Buffer.from(`\ufeff${html}`, 'utf16le')];
    expect(files.map((bytes) => sketch(fromHtml(bytes)))).toEqual(['é', 'é']);
    expect(sketch(fromHtml(Buffer.from(`<meta charset=windows-1252>${html}\x80`, 'latin1')))).toBe(
      'é€',
    );
    expect(() => fromHtml(Buffer.from(html, 'latin1'))).toThrow('cannot read these bytes as utf-8');
  });

  const inBytes = (start, cell) =>
    fromHtml(Buffer.from(`${start}<table><tr><td>${cell}`, 'latin1'));

  it.each([
    ['<meta data-charset=koi8-r>', '\xc3\xa9', 'é'],
    ['<!-- > <meta charset=koi8-r> -->', '\xc3\xa9', 'é'],
    ['<meta name=about content="charset=koi8-r">', '\xc3\xa9', 'é'],
    ['<a title="<meta charset=koi8-r>"></a>', '\xc3\xa9', 'é'],
    ['<script>"<meta charset=koi8-r>"</script>', '\xc3\xa9', 'é'],
    ['<meta charset=unicode>', '\xc3\xa9', 'é'],
    ['<meta charset=none><META/CHARSET = " Latin1 ">', '\xe9', 'é'],
    [`<meta content="text/html; charset='koi8-r'" http-equiv=Content-Type>`, '\xc1', 'а'],
    ['<?xml version="1.0" encoding="ISO-8859-15"?>', '\xa4', '€'],
    ['<?xml version="1.0" encoding="koi8-r"?><meta charset=latin1>', '\xe9', 'é'],
    ['<meta charset=euc-kr>', '\xb0\xa1\x8c\x63a\xc6\x52\xa2\xe6', '가똠a힣€'],
    ['<meta charset=big5>', '\xa4\x40', '一'],
    ['<meta charset=gb2312>', '\xd2\xbb\x94\x39\xfc\x36', '一😀'],
  ])('finds the encoding after %s', (start, cell, text) => {
    expect(sketch(inBytes(start, cell))).toBe(text);
  });

  it.each([
    [() => inBytes('<meta charset=iso-2022-kr>', 'a'), 'cannot read these bytes as iso-2022-kr'],
    [() => inBytes('<meta charset=big5>', '\x80'), 'cannot read these bytes as big5'],
    [() => fromHtml('<p>None'), 'found no <table>'],
    [() => read('<tr>'), 'has no cells'],
    [() => fromHtml(null), 'takes HTML text'],
    [() => fromHtml(two, { table: 2 }), 'a number from 0 to 1'],
    [() => read('<tr><td colspan=1000>'.repeat(10_001)), 'past the limit of 10000000 slots'],
    [
      () => read('<tr><td colspan=1000 rowspan=0>'.repeat(50)),
      'Row 17 of the HTML table is past the limit',
    ],
  ])('is refused with a reason: %#', (run, message) => expect(run).toThrow(message));
});
