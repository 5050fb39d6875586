import { records, theme, totals } from 'spanwise/features';
import { createTable } from 'spanwise/preact/lean';
import 'spanwise/style.css';

const Table = createTable(records, totals, theme);

const sales = [
  { shop: 'Oslo', fruit: 'Kiwi', sold: 20 },
  { shop: 'Oslo', fruit: 'Lime', sold: 5 },
  { shop: 'Rome', fruit: 'Kiwi', sold: 7 },
];

export default function Lean() {
  return (
    <Table
      data={sales}
      groupBy="shop"
      cols={['fruit', { name: 'sold', total: 'sum' }]}
      className="spanwise"
    />
  );
}
