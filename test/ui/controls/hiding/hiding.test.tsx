import { expect, it } from 'vitest';
import { InteractiveTable } from '#framework';
import { sketch } from '../../../support/read';
import { shops } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

const { data, cols } = shops;

it('hides columns, but never the last', () => {
  const table = use(<InteractiveTable data={data.slice(0, 1)} cols={cols} hideable />);
  table.click('Shop');
  expect([sketch(table.container), table.find('Sold').control.disabled]).toEqual([
    '| Sold / | 2,000 / Total | 2,000',
    true,
  ]);
});

it('lists groups as a tree, whose boxes hide and show all their columns', () => {
  const sales = [{ shop: 'Oslo', sold: { may: 1, june: 2, july: 3 } }];
  const state = { hiddenCols: ['sold'] };
  const table = use(<InteractiveTable data={sales} defaultState={state} hideable />);
  const box = (name) => table.find(name).control;
  expect([table.body(), box('Sold').checked, box('Shop').disabled]).toEqual(['Oslo', false, true]);
  expect(box('Sold / May').closest('.spanwise-branch').contains(box('Sold'))).toBe(true);
  table.click('Sold / June');
  expect([table.body(), box('Sold').indeterminate]).toEqual(['Oslo | 2', true]);
  table.click('Sold');
  expect(table.body()).toBe('Oslo | 1 | 2 | 3');
  table.click('Sold');
  expect(table.body()).toBe('Oslo');
});
