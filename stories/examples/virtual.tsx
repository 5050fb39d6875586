import { VirtualTable } from 'spanwise/preact/virtual';
import 'spanwise/style.css';
import { makeOrders } from '../data/orders';

const orders = makeOrders(100_000);

export default function Virtual() {
  return (
    <VirtualTable
      caption="100,000 orders"
      className="spanwise spanwise-sticky-head spanwise-sticky-foot"
      style={{ width: '100%' }}
      height={400}
      data={orders}
      rowKey="id"
      groupBy={['customer', 'status']}
      cols={[
        { name: 'id', label: 'Order' },
        { name: 'placed', format: { dateStyle: 'medium' } },
        { name: 'amount', total: 'sum', format: { style: 'currency', currency: 'EUR' } },
      ]}
      toolbar={({ scrollToRow }) => (
        <button type="button" onClick={() => scrollToRow(77_777)}>
          Go to order 77777
        </button>
      )}
      sortable
      filterable
      foldable
    />
  );
}
