import { pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import { paginate } from 'spanwise/print';
import { sales } from '../data/sales';

const report = pivot(sales, {
  rows: ['region', 'city'],
  cols: ['product'],
  values: ['units'],
  totals: true,
  caption: 'Units sold',
  className: 'spanwise',
});

export default function Paginate() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: '2rem', alignItems: 'start' }}>
      {paginate(report, { rows: 3 }).map((page, index) => (
        <Table key={index} grid={page} />
      ))}
    </div>
  );
}
