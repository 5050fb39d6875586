import { fromRecords, fromRows, pivot, query, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, refusal, sketch, sketchOf } from '../../support/read';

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
