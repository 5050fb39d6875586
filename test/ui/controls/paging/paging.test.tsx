import { expect, it } from 'vitest';
import { act } from '#framework';
import { sketch } from '../../../support/read';
import { accounts, start, startOrders } from '../../../support/start';
import '../../../support/quiet';

it('jumps to a page, and keeps the first row in sight when the size changes', () => {
  const table = startOrders({ pageSizes: [1, 2] });
  table.type('4', 'Go to page');
  table.type('9', 'Go to page');
  expect(table.body()).toBe('d | 40');
  table.type('2', 'Rows per page');
  expect([table.body(), table.status()]).toEqual(['c | 20 / d | 40', 'Page 2 of 2']);
});

it('repeats the ancestors on a page that starts within a tree, and counts them once', () => {
  const table = start({ ...accounts, pageSizes: [2, 5], defaultState: { page: 1 } });
  expect(table.body()).toBe('Assets | / Stock | 7 / Debts |');
  table.click('Next');
  expect([table.body(), sketch(table.container, 'foot')]).toEqual([
    'Debts | / Loans | / Bank | 3',
    'Total | 15',
  ]);
});

it('repeats them below the heading of an outline', () => {
  const data = accounts.data.map((one) => ({ ...one, side: 'All' }));
  const state = { page: 1 };
  const table = start({ ...accounts, data, groupBy: 'side', outline: true, pageSize: 3, state });
  expect(
    table
      .body()
      .match(/[A-Z]\w+/g)
      .join(),
  ).toBe('All,Assets,Stock,Debts,Loans');
});

it('says which records a page shows, but not in English beside translated words', () => {
  const range = (table) => table.container.querySelector('.spanwise-range')?.textContent;
  const data = Array.from({ length: 3000 }, (_, id) => ({ id, half: id < 4 ? 'a' : 'b' }));
  const props = { data, cols: [{ name: 'id', total: 'sum' }], pageSize: 25 };
  expect(range(start(props))).toBe('1–25 of 3,000');
  // The first subtotal takes the place of a record.
  expect(range(start({ ...props, groupBy: 'half', state: { page: 1 } }))).toBe('25–49 of 3,000');
  expect(range(start({ ...props, data: [data[0]], rowCount: 26, state: { page: 1 } }))).toBe(
    '26 of 26',
  );
  const words = { pageStatus: (page) => `Seite ${page}` };
  expect(range(start({ ...props, words }))).toBeUndefined();
  const rowRange = (first, last) => `${first} bis ${last}`;
  expect(range(start({ ...props, words: { ...words, rowRange } }))).toBe('1 bis 25');
});

it.each([
  ['999', 'Page 4 of 4', '4'],
  ['0', 'Page 1 of 4', '1'],
  ['', 'Page 2 of 4', ''],
])('takes "%s" to the nearest page on Enter', (typed, status, left) => {
  const table = startOrders({ pageSize: 1, defaultState: { page: 1 } });
  const box = table.container.querySelector('.spanwise-pager input');
  table.type(typed, 'Go to page');
  act(() => void box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true })));
  expect([table.status(), box.title, box.value]).toEqual([status, status, left]);
});

it('names no record on a page that holds only a subtotal', () => {
  const data = [1, 2].map((id) => ({ id, half: 'a' }));
  const cols = [{ name: 'id', total: 'sum' }];
  const table = start({ data, cols, groupBy: 'half', pageSize: 2, state: { page: 1 } });
  expect(table.container.querySelector('.spanwise-range').textContent).toBe('');
  expect(table.status()).toBe('Page 2 of 2');
});
