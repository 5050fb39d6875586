import { copyTable } from 'spanwise/clipboard';
import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { makeOrders } from '../data/orders';

const orders = makeOrders(3000);

export default function OrderScreen() {
  return (
    <InteractiveTable
      caption="Orders"
      className="spanwise"
      style={{ width: '100%' }}
      data={orders}
      rowKey="id"
      cols={[
        { name: 'id', label: 'Order', header: true, hideable: false },
        { name: 'customer', filter: 'text' },
        { name: 'status', filter: 'select' },
        { name: 'placed', filter: 'range', format: { dateStyle: 'medium' } },
        {
          name: 'amount',
          filter: 'range',
          total: 'sum',
          format: { style: 'currency', currency: 'EUR' },
        },
      ]}
      detail={({ remark }) => remark}
      toolbar={({ grid, selected }) => (
        <>
          <button type="button" onClick={() => copyTable(grid)}>
            Copy
          </button>
          <span role="status">{selected.length} selected</span>
        </>
      )}
      defaultState={{ selected: ['1002'], expanded: ['1004'] }}
      pageSizes={[6, 25, 100]}
      sortable
      filterable
      clearFilters
      hideable
      selectable
      expandable
      scroll
    />
  );
}
