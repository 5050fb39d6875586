import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { fromRecords, fromRows, pivot } from 'spanwise';
import { toMarkdown } from 'spanwise/text';
import { expect, it } from 'vitest';
import { sketch } from '../../support/read';

const { document } = new JSDOM().window;

/** What a real parser of GitHub's Markdown makes of a text. */
function parsed(markdown) {
  const html = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return Object.assign(document.createElement('div'), { innerHTML: html });
}

const sales = [
  { region: 'North', city: 'Oslo', year: 2026, units: 1200 },
  { region: 'North', city: '東京', year: 2026, units: 30 },
];
const options = {
  rows: ['region', 'city'],
  cols: ['year'],
  values: ['units', {}],
  totals: { row: true },
};

it('joins the header rows, aligns numbers, and puts the caption above and the notes below', () => {
  const notes = [
    { row: 'North.Oslo', col: '2026.units', content: 'Net' },
    { section: 'caption', content: 'Draft' },
    { content: '1. Source' },
  ];
  expect(
    toMarkdown(
      pivot(sales, {
        ...options,
        caption: 'Sales',
        subtitle: '# of units',
        notes,
        noteMarks: 'symbols',
      }),
    ),
  ).toBe(
    String.raw`**Sales**<sup>\*</sup>

\# of units

| Region / City | Region / City |     2026 / Units | 2026 / Count |
| ------------- | ------------- | ---------------: | -----------: |
| North         | Oslo          | 1200<sup>†</sup> |            1 |
|               | 東京          |               30 |            1 |
| **Total**     |               |         **1230** |        **2** |

<sup>\*</sup> Draft

<sup>†</sup> Net

1\. Source
`,
  );
});

it('repeats a span in each of its cells on request', () => {
  expect(sketch(parsed(toMarkdown(pivot(sales, options), { spans: 'repeat' })), 'body')).toBe(
    'North | Oslo | 1200 | 1 / North | 東京 | 30 | 1 / Total | Total | 1230 | 2',
  );
});

it("takes a column's align, and leaves codes on the left", () => {
  const cols = [
    'code',
    { name: 'size', align: 'center' },
    { name: 'price', align: 'start' },
    'sold',
  ];
  const page = parsed(
    toMarkdown(fromRecords([{ code: '007', size: 'M', price: 5, sold: 2 }], { cols })),
  );
  expect(Array.from(page.querySelectorAll('th'), ({ align }) => align)).toEqual([
    '',
    'center',
    '',
    'right',
  ]);
});

it('indents an outline, also where a bold label starts with punctuation', () => {
  const data = [{ a: 'x', b: null, c: 'z' }];
  const page = parsed(
    toMarkdown(pivot(data, { rows: ['a', 'b', 'c'], subtotals: true, outline: true })),
  );
  expect(Array.from(page.querySelectorAll('td:first-child'), ({ innerHTML }) => innerHTML)).toEqual(
    ['<strong>x</strong>', '\u2003 <strong>(missing)</strong>', '\u2003\u2003 z'],
  );
});

it('gives a table without headers an empty header row, and keeps the lines of a text', () => {
  const page = parsed(toMarkdown(fromRows([['a\nb', 1]])));
  expect([sketch(page, 'head'), page.querySelector('td').innerHTML]).toEqual(['|', 'a<br>b']);
});

const PIECES = [
  ...'\\|*_`~[]()<>!&#$@:+-=.;"\' ',
  'a',
  '1',
  '&amp;',
  '<b>',
  '<!--',
  'http://a.b/c_d',
  'www.a.b',
  'a@b.c',
  '[^1]',
  '---',
  '- [ ]',
];
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 8 })
  .map((pieces) => pieces.join('').trim())
  .filter(Boolean);

it("keeps users' text as text, wherever it stands", () => {
  fc.assert(
    fc.property(text, (given) => {
      const grid = fromRecords([{ a: given, b: 1 }], {
        cols: [
          { name: 'a', label: given },
          { name: 'b', total: 'sum' },
        ],
        caption: given,
        subtitle: given,
        totalLabel: given,
        notes: [{ content: given }],
      });
      const page = parsed(toMarkdown(grid));
      const found = page.querySelectorAll(':scope > p, tr > :first-child');
      expect(Array.from(found, ({ textContent }) => textContent)).toEqual(Array(6).fill(given));
      expect(page.querySelectorAll('td:last-child')[0].textContent).toBe('1');
      // A parser may link an address, which changes no text.
      expect(page.querySelector(':is(p, td, th) :not(strong, a)')).toBe(null);
    }),
    { seed: 34, numRuns: 400, examples: [['a|b *c*'], ['a\\|b']] },
  );
});
