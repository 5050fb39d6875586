import { useEffect, useState } from 'preact/hooks';
import { query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

const cols = ['city', 'product', 'units'] as const;

// On a server, the column and the direction come from the request. Here they come from the hash.
export default function SortLinks() {
  const [params, setParams] = useState(new URLSearchParams());
  useEffect(() => {
    const read = () => setParams(new URLSearchParams(location.hash.slice(1)));
    read();
    addEventListener('hashchange', read);
    return () => removeEventListener('hashchange', read);
  }, []);
  const col = cols.find((name) => name === params.get('sort')) ?? 'units';
  return (
    <Table
      data={sales.slice(0, 5)}
      cols={cols}
      transform={(grid) =>
        query(grid).sortBy(col, params.get('direction') === 'asc' ? 'asc' : 'desc')
      }
      sortLinks={{ href: (sort, direction) => `#${new URLSearchParams({ sort, direction })}` }}
      className="spanwise"
    />
  );
}
