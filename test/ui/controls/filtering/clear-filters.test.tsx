import { expect, it } from 'vitest';
import { start } from '../../../support/start';
import '../../../support/quiet';

const props = {
  data: [{ shop: 'Oslo' }, { shop: 'Rome' }],
  cols: [{ name: 'shop', filter: 'text' }],
  defaultState: { filter: 'o', colFilters: { shop: 'me' } },
  rowKey: 'shop',
  filterable: true,
};

it('clears the text and the filters of columns, with a button only if asked', () => {
  expect(start(props).find('Clear filters')).toBeUndefined();
  const table = start({ ...props, clearFilters: true });
  expect(table.body()).toBe('Rome');
  table.click('Clear filters');
  expect([table.body(), table.view().state.filter]).toEqual(['Oslo / Rome', '']);
  expect(table.find('Clear filters').getAttribute('aria-disabled')).toBe('true');
});

it('clears a filter that a folded group of columns keeps out of sight', () => {
  const children = [
    { name: 'id', field: 'id' },
    { name: 'shop', field: 'shop', filter: 'text' },
  ];
  const table = start({
    data: props.data.map((one, at) => ({ ...one, id: at + 1 })),
    cols: [{ name: 'place', children }],
    defaultState: { colFilters: { 'place.shop': 'me' }, foldedCols: ['place'] },
    foldable: true,
    clearFilters: true,
  });
  expect([table.body(), table.container.querySelector('thead input')]).toEqual(['2', null]);
  table.click('Clear filters');
  expect(table.body()).toBe('1 / 2');
});
