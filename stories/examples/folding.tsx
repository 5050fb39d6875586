import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// A folded group shows its subtotal.
export default function Folding() {
  return (
    <InteractiveTable
      data={sales}
      groupBy={['region', 'city']}
      cols={['product', { name: 'units', total: 'sum' }]}
      foldable
      defaultState={{ foldedRows: ['South', 'North.Oslo'] }}
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
