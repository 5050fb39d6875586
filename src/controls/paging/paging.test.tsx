import { expect, it } from 'vitest';
import { sketch } from '../../../test/support/read';
import { accounts, start, startOrders } from '../../../test/support/start';
import '../../../test/support/quiet';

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
