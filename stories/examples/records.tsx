import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const orders = [
  {
    order_id: 1041,
    placed: new Date('2026-03-02'),
    shipTo: { city: 'Graz', zip: '8010' },
    paid: true,
  },
  {
    order_id: 1042,
    placed: new Date('2026-03-05'),
    shipTo: { city: 'Leipzig', zip: '04109' },
    paid: false,
  },
];

export default function Records() {
  return <Table data={orders} className="spanwise" scroll />;
}
