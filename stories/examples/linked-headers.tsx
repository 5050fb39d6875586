import { pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

const units = pivot(sales, { rows: ['product'], cols: ['region', 'city'], values: ['units'] });

// Inspect a cell: its headers attribute names the product, the region and the city.
export default function LinkedHeaders() {
  return <Table grid={units} id="units" linkHeaders className="spanwise" scroll />;
}
