import { InteractiveTable } from 'spanwise/preact/interactive';
import { sales } from '../data/sales';

// Open the list of columns.
export default function Hiding() {
  return (
    <InteractiveTable
      data={sales}
      hideable
      defaultState={{ hiddenCols: ['region'] }}
      className="spanwise"
      style={{ width: '100%' }}
      scroll
    />
  );
}
