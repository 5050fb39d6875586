import { pivot } from 'spanwise';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { sales } from '../data/sales';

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
