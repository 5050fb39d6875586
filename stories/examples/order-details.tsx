import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const orders = [
  {
    order: 1041,
    customer: 'Harbour Café',
    amount: 420,
    remark: 'Deliver to the back door before 9.',
  },
  { order: 1042, customer: 'Harbour Café', amount: 85.5, remark: '' },
  { order: 1043, customer: 'Hotel Lumen', amount: 1260, remark: 'Two of the lamps follow in May.' },
  { order: 1044, customer: 'Hotel Lumen', amount: 310, remark: '' },
];

export default function OrderDetails() {
  return (
    <InteractiveTable
      caption="Orders"
      className="spanwise"
      data={orders}
      rowKey="order"
      groupBy="customer"
      cols={[
        'order',
        { name: 'amount', total: 'sum', format: { style: 'currency', currency: 'EUR' } },
      ]}
      detail={({ remark }) => remark}
      defaultState={{ sort: [{ col: 'amount', direction: 'desc' }] }}
      sortGroups
      sortable
    />
  );
}
