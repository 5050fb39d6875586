import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// Try "umea" or "south desks". The totals follow.
export default function Filtering() {
  return (
    <InteractiveTable
      data={sales}
      groupBy="region"
      cols={['city', 'product', { name: 'units', total: 'sum' }]}
      filterable
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
