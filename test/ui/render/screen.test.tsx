import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { act, InteractiveTable, renderToString } from '#framework';
import { sketch } from '../../support/read';
import { orders, startOrders } from '../../support/start';
import '../../support/quiet';

const { data, cols } = orders;

it('gives a toolbar and a pager the view, with all pages of what is seen', () => {
  const exported = [];
  const table = startOrders({
    sortable: true,
    filterable: true,
    pageSize: 1,
    toolbar: ({ grid }) => (
      <button type="button" onClick={() => exported.push(toCsv(grid))}>
        Export
      </button>
    ),
    pager: ({ state, update, pages }) => (
      <button
        type="button"
        onClick={() => update({ page: pages - 1 })}
      >{`Last ${state.page}`}</button>
    ),
  });
  table.click('Sold');
  table.type('0');
  table.click('Last 0');
  table.click('Export');
  expect([table.body(), table.ids(), table.find('Next')]).toEqual(['d | 40', 'bcad', undefined]);
  expect(exported).toEqual(['Id,Sold\r\nb,10\r\nc,20\r\na,30\r\nd,40\r\nTotal,100\r\n']);
});

it("draws its controls with the user's components", () => {
  const mark =
    (Tag) =>
    ({ indeterminate, ...props }) => <Tag {...props} data-own />;
  const components = {
    button: mark('button'),
    input: mark('input'),
    select: mark('select'),
    checkbox: ({ indeterminate, ...props }) => <input type="checkbox" data-own {...props} />,
  };
  const table = startOrders({
    components,
    sortable: true,
    filterable: true,
    selectable: true,
    hideable: true,
    pageSizes: [1, 2],
  });
  table.click('Select a');
  expect([
    table.container.querySelectorAll(':is(button, input, select):not([data-own])').length,
    table.view().state.selected,
  ]).toEqual([0, ['a']]);
});

it('keeps a control in a label out of the sort button and the column list', () => {
  const label = (
    <>
      Sold
      <select aria-label="Unit">
        <option>kg</option>
      </select>
    </>
  );
  const table = startOrders({
    cols: [
      { name: 'id', hideable: false },
      { name: 'sold', label },
    ],
    sortable: true,
    hideable: true,
    defaultState: { hiddenCols: ['id'] },
  });
  const { container } = table;
  expect([
    container.querySelector('button select'),
    container.querySelector('details div').textContent,
  ]).toEqual([null, 'Sold']);
  act(() => container.querySelectorAll('th button')[1].click());
  expect(table.body()).toMatch(/^b \| 10/);
});

it('opens a state that the first release stored', () => {
  const stored =
    '{"sort":[{"col":"sold","direction":"desc"}],"filter":"0","page":1,"foldedRows":["N"],"foldedCols":[],"hiddenCols":["id"]}';
  const element = (
    <InteractiveTable
      data={data}
      cols={cols}
      groupBy="region"
      pageSize={2}
      selectable
      defaultState={JSON.parse(stored)}
    />
  );
  expect(sketch(renderToString(element), 'body')).toBe('| S(r2) | | 20 / | Subtotal | 60');
});
