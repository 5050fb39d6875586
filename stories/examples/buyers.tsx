import { fromAggregates } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

// What a database answered. Some people bought in both shops.
const rows = [
  { shop: 'Oslo', units: 40, buyers: 7 },
  { shop: 'Rome', units: 25, buyers: 6 },
  { buyers: 9 },
];

const report = fromAggregates(rows, {
  rows: ['shop'],
  values: ['units', { field: 'buyers', aggregate: 'countDistinct', label: 'Buyers' }],
  totals: true,
});

export default function Buyers() {
  return <Table grid={report} className="spanwise" />;
}
