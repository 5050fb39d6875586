import { fromRecords, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

const report = query(fromRecords(sales, { groupBy: 'city', cols: ['product', 'units'] }));

// A label that a page cuts is repeated on the next.
export default function Pages() {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      {[0, 1].map((page) => (
        <Table
          key={page}
          grid={report.limit(page * 4, 4)}
          caption={`Page ${page + 1}`}
          className="spanwise"
        />
      ))}
    </div>
  );
}
