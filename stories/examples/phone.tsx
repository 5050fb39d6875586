import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const orders = Array.from({ length: 40 }, (_, at) => ({
  id: 1001 + at,
  customer: ['Harbour Café', 'Hotel Lumen', 'Northgate School'][at % 3],
  placed: new Date(Date.UTC(2026, 0, 1 + 9 * at)),
  status: ['Open', 'Paid', 'Shipped', 'Paid'][at % 4],
  amount: 20.5 + ((at * 373) % 1500),
  remark: at % 2 ? 'Deliver before 9.' : '',
}));
const euros = { style: 'currency', currency: 'EUR' } as const;

export default function Phone() {
  return (
    <div style={{ width: '390px', maxWidth: '100%', resize: 'horizontal', overflow: 'auto' }}>
      <InteractiveTable
        caption="Orders"
        className="spanwise"
        style={{ whiteSpace: 'nowrap' }}
        data={orders}
        rowKey="id"
        cols={[
          { name: 'id', label: 'Order', header: true },
          { name: 'customer', priority: 1 },
          { name: 'placed', priority: 3, filter: 'range', format: { dateStyle: 'medium' } },
          {
            name: 'payment',
            children: [
              { name: 'status', field: 'status', priority: 2, filter: 'select' },
              { name: 'amount', field: 'amount', total: 'sum', format: euros },
            ],
          },
        ]}
        detail={({ remark }) => remark}
        defaultState={{ expanded: ['1002', '1004'] }}
        pageSize={4}
        sortable
        expandable
      />
    </div>
  );
}
