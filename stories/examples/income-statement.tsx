import { pivot, treeFromAdjacency } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const chart = [
  { id: 'revenue', parent: null, title: 'Revenue' },
  { id: 'products', parent: 'revenue', title: 'Products' },
  { id: 'services', parent: 'revenue', title: 'Services' },
  { id: 'direct', parent: null, title: 'Cost of sales' },
  { id: 'operating', parent: null, title: 'Operating expenses' },
  { id: 'staff', parent: 'operating', title: 'Staff' },
  { id: 'salaries', parent: 'staff', title: 'Salaries' },
  { id: 'pensions', parent: 'staff', title: 'Pensions' },
  { id: 'marketing', parent: 'operating', title: 'Marketing' },
  { id: 'premises', parent: 'operating', title: 'Premises' },
  { id: 'tax', parent: null, title: 'Income tax' },
];

const ledger = [
  { account: 'products', scenario: 'Actual', amount: 22_950 },
  { account: 'products', scenario: 'Actual', amount: 25_260 },
  { account: 'products', scenario: 'Budget', amount: 45_000 },
  { account: 'services', scenario: 'Actual', amount: 17_460 },
  { account: 'services', scenario: 'Budget', amount: 19_000 },
  { account: 'direct', scenario: 'Actual', amount: 14_120 },
  { account: 'direct', scenario: 'Actual', amount: 15_220 },
  { account: 'direct', scenario: 'Budget', amount: 29_500 },
  { account: 'salaries', scenario: 'Actual', amount: 13_875 },
  { account: 'salaries', scenario: 'Budget', amount: 13_500 },
  { account: 'pensions', scenario: 'Actual', amount: 1_390 },
  { account: 'pensions', scenario: 'Budget', amount: 1_350 },
  { account: 'marketing', scenario: 'Actual', amount: 4_130 },
  { account: 'marketing', scenario: 'Budget', amount: 4_800 },
  { account: 'premises', scenario: 'Actual', amount: 2_610 },
  { account: 'premises', scenario: 'Budget', amount: 2_500 },
  { account: 'tax', scenario: 'Actual', amount: 3_008 },
  { account: 'tax', scenario: 'Budget', amount: 2_600 },
];

const percent = { style: 'percent', minimumFractionDigits: 1 } as const;

const statement = pivot(ledger, {
  rows: [
    {
      field: 'account',
      tree: treeFromAdjacency(chart, { id: 'id', parent: 'parent', label: 'title' }),
      calculated: [
        {
          name: 'gross',
          label: 'Gross profit',
          after: 'direct',
          calculate: ({ revenue = 0, direct = 0 }) => revenue - direct,
        },
        {
          name: 'grossMargin',
          label: 'Gross margin',
          after: 'gross',
          calculate: ({ gross, revenue = 0 }) => gross / revenue,
          format: percent,
        },
        {
          name: 'ebit',
          label: 'Operating profit',
          after: 'operating',
          calculate: ({ gross, operating = 0 }) => gross - operating,
        },
        { name: 'net', label: 'Net income', calculate: ({ ebit, tax = 0 }) => ebit - tax },
        {
          name: 'netMargin',
          label: 'Net margin',
          calculate: ({ net, revenue = 0 }) => net / revenue,
          format: percent,
        },
      ],
    },
  ],
  cols: [
    {
      field: 'scenario',
      order: ['Actual', 'Budget'],
      calculated: [{ name: 'Variance', calculate: ({ Actual, Budget }) => Actual - Budget }],
    },
  ],
  values: ['amount'],
  outline: true,
  caption: 'Income statement, in thousands',
  corner: null,
  numberFormat: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 },
});

export default function IncomeStatement() {
  return <Table grid={statement} className="spanwise" scroll />;
}
