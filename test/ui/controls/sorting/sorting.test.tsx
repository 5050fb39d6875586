import { expect, it } from 'vitest';
import { InteractiveTable } from '#framework';
import { rowsOf, sketchOf } from '../../../support/read';
import { shops } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

const { data, cols } = shops;

it('sorts up, down and back, and by a second key with shift', () => {
  const table = use(<InteractiveTable data={data} cols={cols} sortable />);
  const shops = () =>
    rowsOf(table.container, 'body')
      .map((row) => row.firstChild.textContent[0])
      .join('');
  table.click('Sold');
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'OBRU',
    '- | ascending',
  ]);
  table.click('Shop', { shiftKey: true });
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'BORU',
    '- | ascending',
  ]);
  table.click('Sold');
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'UROB',
    '- | descending',
  ]);
  table.click('Sold');
  expect(shops()).toBe('UOBR');
});

it.each([
  [undefined, 'Sorted by Sold, descending, then by Shop, ascending'],
  [{ filter: 'Suche' }, 'Sold ↓, Shop ↑'],
  [{ sorted: (keys) => `${keys.length} Schlüssel` }, '2 Schlüssel'],
])('announces a change of the sort with the words %o', (words, expected) => {
  const defaultState = { sort: [{ col: 'sold', direction: 'desc' }] };
  const table = use(<InteractiveTable {...{ data, cols, words, defaultState }} sortable />);
  const heard = () => table.container.querySelector('[aria-live]').textContent;
  expect(heard()).toBe('');
  table.click('Shop', { shiftKey: true });
  expect(heard()).toBe(expected);
});
