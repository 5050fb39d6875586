import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const sales = [
  { shop: 'Oslo', sold: 20 },
  { shop: 'Umeå', sold: 10 },
  { shop: 'Rome', sold: 60 },
];

export default function ShopList() {
  return (
    <InteractiveTable
      className="spanwise"
      style={{ width: '100%' }}
      data={sales}
      cols={['shop', { name: 'sold', total: 'sum' }]}
      defaultState={{ sort: [{ col: 'sold', direction: 'desc' }] }}
      pageSize={2}
      sortable
      filterable
    />
  );
}
