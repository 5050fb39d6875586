import { heatMap, pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { region: 'North', city: 'Oslo', product: 'Chairs', units: 61 },
  { region: 'North', city: 'Oslo', product: 'Desks', units: 134 },
  { region: 'North', city: 'Umeå', product: 'Chairs', units: 120 },
  { region: 'North', city: 'Umeå', product: 'Desks', units: 33 },
  { region: 'South', city: 'Lisbon', product: 'Chairs', units: 179 },
  { region: 'South', city: 'Lisbon', product: 'Desks', units: 92 },
  { region: 'South', city: 'Naples', product: 'Chairs', units: 78 },
  { region: 'South', city: 'Naples', product: 'Desks', units: 151 },
];

const report = pivot(sales, {
  rows: ['region', 'city'],
  cols: ['product'],
  values: ['units'],
  subtotals: true,
  totals: true,
  rules: [heatMap()],
});

export default function Units() {
  return <Table grid={report} className="spanwise" />;
}
