import { heatMap, pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import { sales } from '../data/sales';

// Each sale is a record such as { region, city, product, units }.
const report = pivot(sales, {
  rows: ['region', 'city'],
  cols: ['product'],
  values: ['units'],
  subtotals: true,
  totals: true,
  rules: [heatMap()],
});

export default function Units() {
  return <Table grid={report} className="spanwise" />;
}
