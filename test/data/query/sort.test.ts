import fc from 'fast-check';
import { fromRecords, fromRows, query, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch, textsOf } from '../../support/read';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
describe('sortBy', () => {
  const sorted = (values, direction) =>
    sketch(query(fromRows(values.map((value) => [value]))).sortBy(0, direction));

  it('orders naturally, with missing values last in both directions', () => {
    expect(sorted([null, '10', 9, 100n, '', '-2.5'])).toBe('-2.5 / 9 / 10 / 100 / /');
    expect(sorted([null, '10', 9], 'desc')).toBe('10 / 9 /');
    expect(sorted(['item 10', 'Zoo', 'item 9', 'Äpfel'])).toBe('Äpfel / item 9 / item 10 / Zoo');
    expect(sorted([new Date('2024-04-01'), new Date('2024-01-01')])).toBe(
      'Jan 1, 2024 / Apr 1, 2024',
    );
    expect(sorted(['9007199254740993', '9007199254740992'])).toBe(
      '9007199254740992 / 9007199254740993',
    );
  });

  it('is stable, and takes several keys or a comparator', () => {
    const source = query(
      fromRows([
        ['b', 1],
        ['a', 2],
        ['b', 3],
        ['a', 0],
      ]),
    );
    expect(sketch(source.sortBy(0, 'desc'))).toBe('b | 1 / b | 3 / a | 2 / a | 0');
    expect(sketch(source.sortBy([{ col: 0 }, { col: 1, direction: 'desc' }]))).toBe(
      'a | 2 / a | 0 / b | 3 / b | 1',
    );
    expect(sketch(source.sortBy((a, b) => (a.value(1) % 2) - (b.value(1) % 2)))).toBe(
      'a | 2 / a | 0 / b | 1 / b | 3',
    );
  });

  it('sorts within groups, and leaves subtotals and dividers in place', () => {
    expect(sketch(grouped.sortBy('sold'), 'body')).toBe(
      'N(r3) | Umeå | 10 / Oslo | 20 / Subtotal | 30 / S(r2) | Rome | 60 / Subtotal | 60',
    );
    const byHand = table()
      .addColNames(['a', 'b'])
      .td(1, 'a', 2)
      .td(2, 'a', 3)
      .th(3, '', 'More')
      .td(4, 'a', 1)
      .td(5, 'a', (cell) => cell.col.sum());
    expect(
      textsOf(query(byHand).sortBy('a', 'desc'))
        .map(([text]) => text)
        .join(),
    ).toBe('3,2,More,1,6');
  });

  it('moves whole groups by a cell that is addressed to them', () => {
    const fruit = table()
      .td('k', 'name', 'Kiwi')
      .td('k.1', 'x', 1)
      .td('k.2', 'x', 2)
      .td('a', 'name', 'Apple')
      .td('a.1', 'x', 3);
    expect(sketch(query(fruit).sortBy('name'))).toBe('Apple | 3 / Kiwi(r2) | 1 / 2');
  });

  it('finds a key with a dot by the name that a link gives', () => {
    expect(sketch(query(fromRecords([{ 'No.': 2 }, { 'No.': 1 }])).sortBy('No.'), 'body')).toBe(
      '1 / 2',
    );
  });
});

it('sorts a long list of text exactly as the collator does, and keeps ties in order', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aAäÅzZßsé _-09и'), maxLength: 4 });
  const words = fc
    .sample(word, { seed: 3, numRuns: 900 })
    .map((text, id) => ({ id, text: `x${text}` }));
  for (const locale of ['en', 'sv']) {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    for (const [direction, sign] of [
      ['asc', 1],
      ['desc', -1],
    ]) {
      const sorted = query(fromRecords(words, { locale })).sortBy([{ col: 'text', direction }]);
      const ids = Array.from(toHtml(sorted).matchAll(/<tr><td>(\d+)/g), ([, id]) => Number(id));
      expect(ids).toEqual(
        words.toSorted((a, b) => sign * compare(a.text, b.text)).map(({ id }) => id),
      );
    }
  }
});

it('keeps a page of an outline to its rows, under the heading that it repeats', () => {
  const records = [1, 2, 3].map((n) => ({ g: 'N', n }));
  const outline = query(fromRecords(records, { cols: ['n'], groupBy: 'g', outline: true }));
  expect(sketch(outline.limit(1).sortBy('n', 'desc'), 'body')).toBe('N | / | 3 / | 2 / | 1');
  expect(sketch(outline.limit(2).sortBy('n', 'desc'), 'body')).toBe('N | / | 3 / | 2');
});

it('brings back no subtotal that an outline hides', () => {
  const options = { cols: [{ name: 'n', total: 'sum' }], groupBy: 'g', outline: true };
  const turned = query(fromRecords([{ g: 'N', n: 1 }], options)).transpose();
  expect(sketch(turned.omit(['N.subtotal']).transpose().sortBy('n'), 'body')).toBe('N | / | 1');
});
