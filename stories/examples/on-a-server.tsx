import { useState } from 'preact/hooks';
import { InteractiveTable, type TableState } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { sales } from '../data/sales';

/** Stands for a request to a server, which filters and pages. */
function fetchPage({ filter = '', page = 0 }: Partial<TableState>) {
  const found = sales.filter(({ city }) => city.toLowerCase().includes(filter.toLowerCase()));
  return { rows: found.slice(page * 5, page * 5 + 5), count: found.length };
}

export default function OnAServer() {
  const [state, setState] = useState<Partial<TableState>>({});
  const { rows, count } = fetchPage(state);
  return (
    <InteractiveTable
      data={rows}
      rowCount={count}
      cols={['city', 'product', 'units']}
      state={state}
      onStateChange={setState}
      pageSize={5}
      filterable
      words={{ filter: 'City' }}
      className="spanwise"
      style={{ width: '100%' }}
    />
  );
}
