import * as tan from '@tanstack/react-table';
import { createRoot } from '#client';
import { InteractiveTable } from '#spanwise/interactive';
import { cellTexts, checkEqual, medians } from './measure.js';
import { bodyOf, columns } from './tanstack.jsx';
import { COLS, makeNamedRecords } from './workload.js';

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

function TanStack({ records }) {
  const table = tan.useTable({
    features,
    columns,
    data: records,
    getRowId: ({ id }) => `${id}`,
    sortDescFirst: false,
    initialState: { pagination: { pageIndex: 0, pageSize: 50 } },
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

const Ours = ({ records }) => (
  <InteractiveTable data={records} cols={COLS} rowKey="id" pageSize={50} sortable filterable />
);

const click = (name) => (container) =>
  [...container.querySelectorAll('th button')].find((one) => one.textContent === name).click();

const type = (text) => (container) => {
  const input = container.querySelector('input');
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
  input.dispatchEvent(new Event('input', { bubbles: true }));
};

/** Each action is the first on a table that was just mounted, so nothing of it is cached. */
async function timeAction(records, action, plain, rounds) {
  const container = document.body.appendChild(document.createElement('div'));
  container.hidden = true;
  const { render, flush } = createRoot(container);
  const shown = {};
  const caseOf = (Component) => ({
    async prepare() {
      if (container.firstChild) shown[shown.last] = cellTexts(container.innerHTML);
      shown.last = Component.name;
      render(null);
      if (action) render(<Component records={records} />);
      await new Promise((done) => setTimeout(done));
    },
    run: () => (action ? flush(() => action(container)) : render(<Component records={records} />)),
  });
  const cases = { ours: caseOf(Ours), tanStack: caseOf(TanStack), ...(plain && { plain }) };
  const times = await medians(cases, rounds, { warmUp: 2 });
  checkEqual('The first page', shown.Ours, shown.TanStack);
  render(null);
  return times;
}

globalThis.timeLive = async (rounds) => {
  const records = makeNamedRecords(100_000);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const time = (action, plain) => timeAction(records, action, plain, rounds);
  return {
    mount: await time(),
    numbers: await time(click('a2'), () => records.toSorted((a, b) => a.a2 - b.a2)),
    text: await time(click('a1'), () => records.toSorted((a, b) => compare(a.a1, b.a1))),
    // The letter is in one row of five, so most rows are read to their end. The digit is in nearly all.
    letter: await time(type('r')),
    digit: await time(type('7')),
  };
};
