import { fromRecords, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { shop: 'Oslo', sold: 20 },
  { shop: 'Umeå', sold: 10 },
  { shop: 'Rome', sold: 60 },
];
const report = fromRecords(sales, {
  cols: ['shop', { name: 'sold', total: 'sum' }],
  rowHeaders: true,
});

const northern = query(report)
  .whereNot({ col: 'shop', values: ['Rome'] })
  .sortBy('sold')
  .transpose();

export default function Turned() {
  return <Table grid={northern} className="spanwise" />;
}
