import { query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { shop: 'Oslo', sold: 20 },
  { shop: 'Rome', sold: 60 },
];

export default function Served({ sort = 'sold', descending = true }) {
  return (
    <Table
      data={sales}
      transform={(grid) => query(grid).sortBy(sort, descending ? 'desc' : 'asc')}
      sortLinks={{ href: (col, direction) => `#sort=${col}&direction=${direction}` }}
      className="spanwise"
    />
  );
}
