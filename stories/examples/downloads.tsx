import { pivot } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { Table } from 'spanwise/preact';
import { toXlsx } from 'spanwise/xlsx';
import 'spanwise/style.css';
import { euros, sales } from '../data/sales';

const report = pivot(sales, {
  caption: 'Revenue',
  rows: ['region', 'city'],
  cols: ['product'],
  values: [{ field: 'revenue', format: euros }],
  totals: true,
});

function save(name: string, content: BlobPart) {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

export default function Downloads() {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <Table grid={report} className="spanwise" scroll />
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem 1rem' }}>
        <button type="button" onClick={async () => save('revenue.xlsx', await toXlsx(report))}>
          Download for Excel
        </button>
        <button type="button" onClick={() => save('revenue.csv', toCsv(report, { bom: true }))}>
          Download as CSV
        </button>
      </div>
    </div>
  );
}
