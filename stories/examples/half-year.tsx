import { heatMap, pivot } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { ledger } from '../data/ledger';

export const report = pivot(ledger, {
  rows: ['region', 'city'],
  cols: [{ field: 'day', by: 'quarter' }],
  values: [
    { field: 'revenue', format: { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } },
    { field: 'cost', hidden: true },
    {
      name: 'margin',
      calculate: ({ revenue, cost }) => (revenue - cost) / revenue,
      format: { style: 'percent', minimumFractionDigits: 1 },
    },
  ],
  subtotals: true,
  totals: true,
  outline: true,
  caption: 'Revenue and margin by shop',
  subtitle: 'First half of 2026',
  noteMarks: 'letters',
  notes: [
    { row: 'North.Umeå', content: 'Closed on Mondays since March.' },
    { content: 'Source: the general ledger.' },
  ],
  rules: [heatMap({ per: 'value' })],
});

export default function Report() {
  return <Table grid={report} className="spanwise" />;
}
