import { fromRows, lookup, query, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, sketch } from '../../support/read';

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
