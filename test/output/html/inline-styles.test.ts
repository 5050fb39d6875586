import { fromRecords, toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { parse, sketch } from '../../support/read';

const sales = [
  { region: 'N', city: 'Oslo', sold: 20 },
  { region: 'N', city: 'Umeå', sold: 10 },
];
const options = {
  groupBy: ['region', 'city'],
  cols: [{ name: 'sold', total: 'sum' }],
  caption: 'Sales',
};
const styled = (more) =>
  toHtml(fromRecords(sales, { ...options, ...more }), { inlineStyles: true });
const cell = (html, text) =>
  [...parse(html).querySelectorAll('th, td')].findLast((one) => one.textContent === text);

it('gives the same table, with the look of the theme in its cells', () => {
  const html = styled();
  expect(sketch(html)).toBe(sketch(fromRecords(sales, options)));
  expect(
    [cell(html, 'Sold'), cell(html, '30'), cell(html, 'Oslo')].map(({ style }) => style.textAlign),
  ).toEqual(['right', 'right', 'left']);
  expect(cell(html, '30').style.fontWeight).toBe('bold');
  expect(cell(html, 'Subtotal').style.backgroundColor).toBe('rgb(244, 244, 244)');
});

it('styles the notes too', () => {
  expect(cell(styled({ notes: [{ content: 'Made up' }] }), 'Made up').style.fontSize).toBe('13px');
});

it('uses nothing that a mail program drops', () => {
  const html = styled({ outline: true, scroll: true, className: 'spanwise' });
  expect(html).not.toMatch(/var\(|calc\(|color-mix|inline-start|<div/);
  expect(cell(html, 'Oslo').getAttribute('style')).toContain('padding-left:32px');
});

it('lets the styles of rules win, those of rows too', () => {
  const html = styled({
    rules: [
      { col: 'sold', style: { textAlign: 'center' } },
      { target: 'row', style: { background: 'gold' } },
    ],
  });
  expect(cell(html, '30').style.textAlign).toBe('center');
  expect(cell(html, 'Subtotal').style.backgroundColor).toBe('');
});
