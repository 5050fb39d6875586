import { pivot } from 'spanwise';
import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

const sales = [
  { region: 'North', product: 'Chairs', units: 181, revenue: 16200 },
  { region: 'North', product: 'Desks', units: 167, revenue: 51770 },
  { region: 'South', product: 'Chairs', units: 257, revenue: 23002 },
  { region: 'South', product: 'Desks', units: 243, revenue: 75330 },
];

const report = pivot(sales, {
  rows: ['region'],
  cols: ['product'],
  values: [
    { field: 'revenue', priority: 1, format: { maximumFractionDigits: 0 } },
    { field: 'units', priority: 2 },
  ],
  totals: true,
  caption: 'Sales',
  className: 'spanwise',
});

export default function PhonePivot() {
  return (
    <div style={{ width: '390px', maxWidth: '100%', resize: 'horizontal', overflow: 'auto' }}>
      <InteractiveTable grid={report} />
    </div>
  );
}
