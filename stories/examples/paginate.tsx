import { pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import { paginate } from 'spanwise/print';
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
  totals: true,
  caption: 'Units sold',
  className: 'spanwise',
});

export default function Paginate() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: '2rem', alignItems: 'start' }}>
      {paginate(report, { rows: 3 }).map((page, index) => (
        <Table key={index} grid={page} />
      ))}
    </div>
  );
}
