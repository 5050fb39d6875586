import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const shops = [
  { id: 1, city: 'Oslo', shop: 'Harbour' },
  { id: 2, city: 'Oslo', shop: 'Station' },
];

export default function Branches() {
  return (
    <Table
      data={shops}
      rowKey="id"
      cols={[
        { name: 'city', merge: true },
        { name: 'shop', label: 'Branch' },
      ]}
      className="spanwise"
    />
  );
}
