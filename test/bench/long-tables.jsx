import * as tan from '@tanstack/react-table';
import { InteractiveTable } from '#spanwise/interactive';
import { bodyOf, columns } from './tanstack.jsx';
import { COLS } from './workload.js';

const features = tan.tableFeatures({
  rowSortingFeature: tan.rowSortingFeature,
  columnFilteringFeature: tan.columnFilteringFeature,
  globalFilteringFeature: tan.globalFilteringFeature,
  rowPaginationFeature: tan.rowPaginationFeature,
  sortedRowModel: tan.createSortedRowModel(),
  filteredRowModel: tan.createFilteredRowModel(),
  paginatedRowModel: tan.createPaginatedRowModel(),
  sortFns: tan.sortFns,
  filterFns: tan.filterFns,
});

export function TanStack({ records, ...controlled }) {
  const table = tan.useTable({
    features,
    columns,
    data: records,
    getRowId: ({ id }) => `${id}`,
    sortDescFirst: false,
    initialState: { pagination: { pageIndex: 0, pageSize: 50 } },
    ...controlled,
  });
  return (
    <div>
      <input onChange={({ target }) => table.setGlobalFilter(target.value)} />
      <table>
        <thead>
          {table.getHeaderGroups().map(({ id, headers }) => (
            <tr key={id}>
              {headers.map((header) => (
                <th key={header.id} colSpan={header.colSpan}>
                  <button type="button" onClick={header.column.getToggleSortingHandler()}>
                    {tan.flexRender(header.column.columnDef.header, header.getContext())}
                  </button>
                </th>
              ))}
            </tr>
          ))}
        </thead>
        {bodyOf(table)}
      </table>
    </div>
  );
}

export const Ours = ({ records, ...controlled }) => (
  <InteractiveTable
    data={records}
    cols={COLS}
    rowKey="id"
    pageSize={50}
    sortable
    filterable
    {...controlled}
  />
);

const click = (name) => (container) =>
  [...container.querySelectorAll('th button')].find((one) => one.textContent === name).click();

const type = (text) => (container) => {
  const input = container.querySelector('input');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
};

// The letter is in one row of five, so most rows are read to their end. The digit is in nearly all.
export const ACTIONS = {
  numbers: click('a2'),
  text: click('a1'),
  letter: type('r'),
  digit: type('7'),
};
