import { expect, it } from 'vitest';
import { act } from '#framework';
import { startOrders } from '../../support/start';
import '../../support/quiet';

it.each([
  [{ selectable: true }, ['Select a', 'Select c'], { selected: ['a', 'c'] }],
  [{ pageSize: 1 }, ['Next', 'Next'], { page: 2 }],
  [{ sortable: true }, ['Sold', 'Sold'], { sort: [{ col: 'sold', direction: 'desc' }] }],
  [{ foldable: true, groupBy: 'region' }, ['N', 'S'], { foldedRows: ['N', 'S'] }],
  [
    { expandable: true, detail: () => 'x' },
    ['Details of a', 'Details of b'],
    { expanded: ['a', 'b'] },
  ],
  [
    { hideable: true, cols: ['id', 'sold', 'note'] },
    ['Sold', 'Note'],
    { hiddenCols: ['sold', 'note'] },
  ],
])('loses no click that comes before the render: %j', (props, labels, state) => {
  const table = startOrders(props);
  const targets = labels.map((label) => table.find(label).control ?? table.find(label));
  act(() => {
    for (const target of targets) target.click();
  });
  expect(table.view().state).toMatchObject(state);
});
