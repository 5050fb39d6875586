import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { euros, sales } from '../data/sales';

// The theme follows the color-scheme of the page.
export default function Dark() {
  return (
    <div style={{ colorScheme: 'dark', background: 'Canvas', padding: '1.5rem' }}>
      <InteractiveTable
        data={sales}
        groupBy="region"
        cols={['city', 'product', { name: 'revenue', format: euros, total: 'sum' }]}
        defaultState={{ sort: [{ col: 'revenue', direction: 'desc' }] }}
        pageSize={9}
        sortable
        filterable
        foldable
        hideable
        scroll
        className="spanwise"
        style={{ width: '100%' }}
      />
    </div>
  );
}
