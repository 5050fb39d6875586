import { expect, it } from 'vitest';
import { start } from '../../support/start';

const data = Array.from({ length: 12_345 }, (_, id) => ({ id, kind: 'oak' }));
const textOf = (table, selector) =>
  Array.from(table.container.querySelectorAll(selector), ({ textContent }) => textContent);

it.each([
  [undefined, ['12,345 rows', '12,345 selected', 'Page 1 of 2,469'], '1–5 of 12,345', '1,000'],
  ['de', ['12.345 rows', '12.345 selected', 'Page 1 of 2.469'], '1–5 of 12.345', '1.000'],
])('writes all counts in the locale %s', (locale, statuses, range, size) => {
  const selected = data.map(({ id }) => `${id}`);
  const table = start({
    data,
    locale,
    pageSizes: [5, 1000],
    filterable: true,
    selectable: true,
    selectsAll: true,
    defaultState: { filter: 'oak', selected },
  });
  expect(textOf(table, '[role=status]')).toEqual(expect.arrayContaining(statuses));
  expect(textOf(table, '.spanwise-range')).toEqual([range]);
  expect(textOf(table, 'option')).toEqual(['5', size]);
});

it('finds a number by the decimal mark that it is shown with', () => {
  const table = start({
    data: [1.25, 125, '1.25', 31.2].map((kilos, id) => ({ id, kilos, paid: id ? '0' : '7.5' })),
    cols: ['kilos', { name: 'paid', total: 'sum' }],
    locale: 'de',
    filterable: true,
  });
  const found = (text) => {
    table.type(text, 'Filter');
    return table.ids();
  };
  expect(['1,2', '1.2', '7,5'].map(found)).toEqual(['03', '023', '0']);
});
