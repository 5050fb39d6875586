import { pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { region: 'North', city: 'Oslo', revenue: 900, cost: 540 },
  { region: 'North', city: 'Umeå', revenue: 100, cost: 20 },
  { region: 'South', city: 'Rome', revenue: 600, cost: 480 },
];

const report = pivot(sales, {
  rows: ['region', 'city'],
  values: [
    'revenue',
    { field: 'cost', hidden: true },
    {
      name: 'margin',
      calculate: ({ revenue, cost }) => (revenue - cost) / revenue,
      format: { style: 'percent' },
    },
  ],
  subtotals: true,
  totals: true,
});

export default function Margins() {
  return <Table grid={report} className="spanwise" />;
}
