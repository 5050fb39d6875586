import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// The total covers all pages.
export default function Paging() {
  return (
    <InteractiveTable
      data={sales}
      cols={['city', 'product', { name: 'units', total: 'sum' }]}
      pageSize={6}
      stripes
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
