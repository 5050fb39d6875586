import { pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { region: 'North', city: 'Oslo', day: '2026-02-10', sold: 20 },
  { region: 'North', city: 'Umeå', day: '2026-05-03', sold: 10 },
  { region: 'South', city: 'Rome', day: '2026-05-21', sold: 60 },
];

const report = pivot(sales, {
  rows: ['region', 'city'],
  cols: [{ field: 'day', by: 'quarter' }],
  values: ['sold'],
  subtotals: true,
  outline: true,
  missing: '–',
  notes: [{ row: 'South.Rome', content: 'Opened in May.' }],
});

export default function Quarters() {
  return <Table grid={report} className="spanwise" />;
}
