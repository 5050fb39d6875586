import { lookup } from 'spanwise';
import { expect, it } from 'vitest';
import { start } from '../../../support/start';
import '../../../support/quiet';

const data = [
  { id: 'a', land: 'NO', sold: 1278.78 },
  { id: 'b', land: 'SE', sold: 15 },
];
const rules = [{ col: 'land', content: lookup({ NO: 'Norway', SE: 'Sweden' }) }];

it('finds in a column the text that a rule shows, and offers it as a choice', () => {
  const text = start({ data, rules, cols: ['id', { name: 'land', filter: 'text' }] });
  text.type('swed', 'Filter Land');
  expect(text.ids()).toBe('b');
  const list = start({ data, rules, cols: ['id', { name: 'land', filter: 'select' }] });
  expect([...list.find('Filter Land').options].map(({ text }) => text)).toEqual([
    'All',
    'Norway',
    'Sweden',
  ]);
});

it.each(['1278,78', '1.278,78', '278,7'])('finds a German amount by %s', (filter) => {
  const cols = ['id', { name: 'sold', format: { style: 'currency', currency: 'EUR' } }];
  expect(start({ data, cols, locale: 'de', defaultState: { filter } }).ids()).toBe('a');
});

it('does not count the filter of a column that is gone', () => {
  const defaultState = { colFilters: { gone: 'x' } };
  const table = start({
    data: [],
    cols: ['id'],
    defaultState,
    filterable: true,
    clearFilters: true,
  });
  expect([table.body(), table.container.querySelector('[role=status]').textContent]).toEqual([
    'No data',
    '',
  ]);
  expect(table.find('Clear filters').getAttribute('aria-disabled')).toBe('true');
});
