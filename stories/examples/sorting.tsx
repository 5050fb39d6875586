import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// Click a header. Hold shift to add a second key.
export default function Sorting() {
  return (
    <InteractiveTable
      data={sales}
      cols={[{ name: 'city', merge: true }, 'product', 'units']}
      sortable
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
