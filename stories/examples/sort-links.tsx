import { query } from 'spanwise';
import { Table } from 'spanwise/preact';
import { sales } from '../data/sales';

// On a server, the column and the direction come from the request.
export default function SortLinks() {
  return (
    <Table
      data={sales.slice(0, 5)}
      cols={['city', 'product', 'units']}
      transform={(grid) => query(grid).sortBy('units', 'desc')}
      sortLinks={{ href: (sort, direction) => `#${new URLSearchParams({ sort, direction })}` }}
      className="spanwise"
    />
  );
}
