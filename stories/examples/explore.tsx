import { PivotTable } from 'spanwise/preact/pivot';
import 'spanwise/style.css';

const sales = [
  { region: 'North', city: 'Oslo', product: 'Chairs', units: 61 },
  { region: 'North', city: 'Umeå', product: 'Desks', units: 33 },
  { region: 'South', city: 'Lisbon', product: 'Chairs', units: 179 },
  { region: 'South', city: 'Lisbon', product: 'Desks', units: 92 },
];

export default function Explore() {
  return <PivotTable data={sales} defaultState={{ rows: ['region', 'city'], cols: ['product'] }} />;
}
