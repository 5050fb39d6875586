/** @jsxImportSource react */
import { fetching, filtering, sorting } from 'spanwise/controls';
import { records } from 'spanwise/features';
import { createInteractiveTable } from 'spanwise/react/lean';

const shops = [{ shop: 'Oslo', sold: 20 }];
const List = createInteractiveTable(records, sorting, filtering);
const Served = createInteractiveTable(fetching);

export const right = [
  <List
    key={0}
    data={shops}
    cols={[{ name: 'sold', filter: 'range', sortable: false, render: (sold) => sold.toFixed() }]}
    toolbar={(view) => {
      view.update(({ page }) => ({ page: page + 1 }));
      return view.records[0]?.shop;
    }}
    sortable
    filterable
  />,
  // A control brings the controls and features that it needs.
  <Served
    key={1}
    source={() => ({ records: shops, next: ['Oslo'] })}
    cols={[{ name: 'sold', total: 'sum' }]}
    pageSize={10}
  />,
];

export const wrong = [
  // @ts-expect-error: needs paging
  <List key={0} data={shops} pageSize={10} />,
  // @ts-expect-error: needs totals
  <List key={1} data={shops} cols={[{ name: 'sold', total: 'sum' }]} />,
  // @ts-expect-error: needs sorting
  <Served key={2} rowCount={1} sortable />,
];

// @ts-expect-error: no control
createInteractiveTable('sorting');
