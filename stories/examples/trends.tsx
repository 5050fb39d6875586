import { pivot, query, sparklines } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { ledger } from '../data/ledger';

const report = pivot(ledger, {
  rows: ['city'],
  cols: [{ field: 'day', by: 'month' }],
  values: ['revenue', { name: 'trend', label: 'By month', field: 'revenue', showAs: 'series' }],
  totals: true,
  numberFormat: {},
  rules: [sparklines({ col: 'total.trend' })],
});

export default function Trends() {
  return <Table grid={query(report).select(['total'])} className="spanwise" />;
}
