import { expect, it } from 'vitest';
import { act, InteractiveTable, useState } from '#framework';
import { rowsOf, sketch } from '../../../support/read';
import { orders } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

const { data } = orders;

it('holds a row in place while it is edited, and then sorts it', () => {
  function Editor() {
    const [records, setRecords] = useState(data);
    const render = (sold, _, index) => (
      <input
        value={sold}
        onChange={({ target }) =>
          setRecords(records.with(index, { ...records[index], sold: +target.value }))
        }
      />
    );
    return (
      <InteractiveTable
        data={records}
        rowKey="id"
        cols={['id', { name: 'sold', total: 'sum', render }]}
        defaultState={{ sort: [{ col: 'sold', direction: 'asc' }] }}
      />
    );
  }
  const table = use(<Editor />);
  const order = () =>
    rowsOf(table.container, 'body')
      .map((row) => row.textContent)
      .join('');
  const field = table.container.querySelector('input');
  act(() => field.focus());
  for (const text of ['9', '99']) table.enter(field, text);
  expect([order(), sketch(table.container, 'foot'), document.activeElement]).toEqual([
    'bcad',
    'Total | 189',
    field,
  ]);
  act(() => field.blur());
  expect(order()).toBe('cadb');
});
