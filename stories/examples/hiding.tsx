import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { euros, sales } from '../data/sales';

// Open the list of columns.
export default function Hiding() {
  return (
    <InteractiveTable
      data={sales}
      cols={['region', 'city', 'product', 'units', { name: 'revenue', format: euros }]}
      hideable
      defaultState={{ hiddenCols: ['region'] }}
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
