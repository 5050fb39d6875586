import { expect, it } from 'vitest';
import { start } from '../../../support/start';
import '../../../support/quiet';

it('folds and unfolds all groups, at every level', () => {
  const data = ['N Oslo', 'N Umeå', 'S Rome'].map((text, at) => {
    const [region, city] = text.split(' ');
    return { region, city, sold: at + 1 };
  });
  const cols = [{ name: 'sold', total: 'sum' }];
  const table = start({
    data,
    cols,
    rowKey: 'city',
    groupBy: ['region', 'city'],
    foldable: true,
    foldAll: true,
  });
  const open = table.body();
  expect(table.find('Unfold all').getAttribute('aria-disabled')).toBe('true');
  table.click('Fold all');
  expect(table.body()).toBe('N | Subtotal | 3 / S | Subtotal | 3');
  expect(table.view().state.foldedRows).toEqual(['N', 'N.Oslo', 'N.Umeå', 'S', 'S.Rome']);
  table.click('Unfold all');
  expect(table.body()).toBe(open);
});

it('folds a group of columns to the column that foldTo names', () => {
  const month = (name, fields) => ({
    name,
    children: fields.map((field) => ({ name: field, field })),
  });
  const props = {
    data: [{ a: 1, b: 2, sum: 3 }],
    rowKey: 'a',
    cols: [month('May', ['a', 'b', 'sum']), month('June', ['a', 'b'])],
    foldable: true,
    foldAll: true,
  };
  const table = start({ ...props, foldTo: 'sum' });
  table.click('Fold all');
  expect(table.body()).toBe('3 | 1 | 2');
  table.click('June');
  expect(table.body()).toBe('3 | 1');
  expect(start({ ...props, state: { foldedCols: ['May'] } }).body()).toBe('1 | 1 | 2');
});
