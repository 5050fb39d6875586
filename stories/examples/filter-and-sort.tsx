import { query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// The groups stay whole, and the totals count only what is left.
export default function FilterAndSort() {
  return (
    <Table
      data={sales}
      groupBy="region"
      cols={['city', 'product', { name: 'units', total: 'sum' }]}
      transform={(grid) =>
        query(grid)
          .whereNot({ col: 'product', values: ['Lamps'] })
          .sortBy('units', 'desc')
      }
      className="spanwise"
    />
  );
}
