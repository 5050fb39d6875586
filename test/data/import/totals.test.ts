import { fromRecords, pivot, query, toHtml } from 'spanwise';
import { fromHtml } from 'spanwise/html';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

const sales = [
  { r: 'N', s: 'a', v: 1 },
  { r: 'N', s: 'b', v: 2 },
  { r: 'S', s: 'c', v: 10 },
];
const summed = (html) =>
  query(fromHtml(html, { cols: [{ name: 'V', total: 'sum' }], totalLabel: 'Sum' }));
const report = (more) =>
  summed(
    toHtml(fromRecords(sales, { groupBy: 'r', cols: ['s', { name: 'v', total: 'sum' }], ...more })),
  );

describe('the totals of the source', () => {
  it.each([false, true])('count in no total, with outline %s', (outline) => {
    expect(sketch(report({ outline }), 'foot')).toBe('Total | | 13 / Sum(c2) | 13');
  });

  it('stay in place in a sort', () => {
    expect(sketch(report().sortBy('V', 'desc'), 'body')).toBe(
      'N(r3) | b | 2 / a | 1 / Subtotal | 3 / S(r2) | c | 10 / Subtotal | 10',
    );
  });

  it('can be dropped by a filter', () => {
    expect(sketch(report().whereNot({ values: ['Subtotal'] }), 'body')).toBe(
      'N(r2) | a | 1 / b | 2 / S | c | 10',
    );
  });

  it('are data unless they have the class', () => {
    const html = (attrs) =>
      `<table><tr><th>S<th>V<tr><td>a<td>1<tr ${attrs}><td>Total<td>1</table>`;
    expect(sketch(summed(html('')), 'foot')).toBe('Sum | 2');
    expect(sketch(summed(html('class="x spanwise-total"')), 'foot')).toBe('Sum | 1');
  });

  it('are left out of the sum of a row', () => {
    const html = toHtml(pivot(sales, { rows: ['r'], cols: ['s'], values: ['v'], totals: true }));
    expect(
      sketch(
        query(fromHtml(html)).where((row) => row.sum() === 3),
        'body',
      ),
    ).toBe('N | 1 | 2 | | 3');
  });
});
