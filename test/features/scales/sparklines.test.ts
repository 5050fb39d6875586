import { tableFromArrays } from 'apache-arrow';
import Decimal from 'decimal.js';
import { fromRecords, query, sparklines, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { de } from 'spanwise/words';
import { expect, it } from 'vitest';
import { parse, refusal, sketch } from '../../support/read';

/** With this size, a line's points lie on whole pixels from 2 to 12. */
const SIZE = { width: 14, height: 14 };
const drawn = (lists, options, more) =>
  fromRecords(
    lists.map((trend) => ({ trend })),
    { rules: [sparklines({ col: 'trend', ...SIZE, ...options })], ...more },
  );
const all = (source, selector, name) =>
  Array.from(parse(source).querySelectorAll(selector), (one) => one.getAttribute(name));
const paths = (source) => all(source, 'path', 'd');

it('draws a line from the least to the greatest number, as an image with a name', () => {
  const grid = drawn([[1000, 3000, 2000]]);
  expect(paths(grid)).toEqual(['M2 12L7 2L12 7']);
  expect(all(grid, 'svg[role=img]', 'aria-label')).toEqual([
    'From 1,000 to 2,000, lowest 1,000, highest 3,000',
  ]);
});

it('breaks the line at a gap, and shows a point between two gaps as a dot', () => {
  const grid = drawn([[0, 1, null, 1, Number.NaN, 0]]);
  expect(paths(grid)).toEqual(['M2 12L4 2M8 2M12 12']);
  expect(all(grid, 'circle', 'cx')).toEqual(['8', '12']);
});

it('draws bars from zero, and tells a zero from a gap', () => {
  expect(paths(drawn([[3, -1, 0, undefined]], { type: 'bar', width: 40, height: 8 }))).toEqual([
    'M1 0h8v6h-8zM11 6h8v2h-8zM21 6h8v1h-8z',
  ]);
});

it('centres a flat line and a single point, and leaves a list without numbers blank', () => {
  expect(paths(drawn([[5, 5], [5], [], [null], null]))).toEqual(['M2 7L12 7', 'M7 7']);
});

it('shares a scale down the column, across pages, and clips to given ends', () => {
  const lists = [
    [0, 5],
    [0, 10],
  ];
  expect(paths(drawn(lists))).toEqual(['M2 12L12 2', 'M2 12L12 2']);
  expect(paths(query(drawn(lists, { per: 'col' })).limit(0, 1))).toEqual(['M2 12L12 7']);
  expect(paths(drawn(lists, { min: 0, max: 5 }))).toEqual(['M2 12L12 2', 'M2 12L12 2']);
});

it("reads other libraries' numbers and lists", () => {
  const lists = [
    new Float32Array([1, 2]),
    [1n, 2n],
    ['1.0', new Decimal(2)],
    tableFromArrays({ x: [1, 2] }).getChild('x'),
  ];
  expect(paths(drawn(lists))).toEqual(Array(4).fill('M2 12L12 2'));
});

it("names the numbers in the column's format and the table's language", () => {
  const cols = [{ name: 'trend', format: { style: 'percent' } }];
  expect(all(drawn([[0.1, 0.25]], {}, { cols, words: de }), 'svg', 'aria-label')).toEqual([
    'Von 10\u00a0% auf 25\u00a0%, Tiefstwert 10\u00a0%, Höchstwert 25\u00a0%',
  ]);
});

it('refuses text in a column that it names, and otherwise leaves that list alone', () => {
  const data = [{ tags: ['new', 'sale'], trend: [1, 2] }];
  expect(
    refusal(() => toHtml(fromRecords(data, { rules: [sparklines({ col: 'tags' })] }))).message,
  ).toMatch(/row "0", column "tags".*a sparkline takes numbers, not "new"/);
  const grid = fromRecords(data, { rules: [sparklines()] });
  expect([sketch(grid, 'body'), paths(grid).length]).toEqual(['new, sale |', 1]);
});

it('exports the numbers, with a place for each gap', () => {
  expect(toCsv(drawn([[1, null, 2.5]]))).toBe('Trend\r\n"1, , 2.5"\r\n');
});
