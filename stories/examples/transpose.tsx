import { pivot, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

const units = pivot(sales, {
  rows: ['region', 'city'],
  cols: ['product'],
  values: ['units'],
  totals: true,
  corner: null,
});

export default function Transpose() {
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <Table grid={units} caption="As made" className="spanwise" scroll />
      <Table grid={query(units).transpose()} caption="Transposed" className="spanwise" scroll />
    </div>
  );
}
