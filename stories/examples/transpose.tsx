import { pivot, query } from 'spanwise';
import { Table } from 'spanwise/preact';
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
    <div className="stack">
      <Table grid={units} caption="As made" className="spanwise" scroll />
      <Table grid={query(units).transpose()} caption="Transposed" className="spanwise" scroll />
    </div>
  );
}
