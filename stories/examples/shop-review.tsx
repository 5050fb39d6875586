import { fromRecords, heatMap, sparklines } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

// The shops and their figures are made up.
const shops = [
  {
    region: 'North',
    shop: 'Oslo',
    before: 512,
    cost: 371,
    months: [38, 41, 40, 45, 47, 46, 52, 55, 51, 58, 61, 66],
  },
  {
    region: 'North',
    shop: 'Umeå',
    before: 301,
    cost: 198,
    months: [27, 26, 24, 25, 22, null, null, 21, 23, 22, 20, 24],
  },
  {
    region: 'North',
    shop: 'Turku',
    before: 340,
    cost: 231,
    months: [26, 28, 31, 30, 27, 25, 29, 32, 34, 31, 33, 37],
  },
  {
    region: 'South',
    shop: 'Lisbon',
    before: 398,
    cost: 262,
    months: [29, 31, 36, 41, 47, 53, 58, 54, 44, 37, 33, 35],
  },
  {
    region: 'South',
    shop: 'Naples',
    before: 455,
    cost: 301,
    months: [39, 37, 38, 36, 37, 35, 31, 28, 35, 34, 33, 36],
  },
];

const percent = { style: 'percent', minimumFractionDigits: 1 } as const;

const review = fromRecords(shops, {
  groupBy: 'region',
  cols: [
    { name: 'shop', header: true },
    {
      name: 'revenue',
      children: [
        { name: 'before', field: 'before', label: '2025', total: 'sum' },
        {
          name: 'now',
          label: '2026',
          field: ({ months }) => months.reduce<number>((sum, month) => sum + (month ?? 0), 0),
          total: 'sum',
        },
        {
          name: 'change',
          calculate: ({ now = 0, before }) => now / before - 1,
          format: { ...percent, signDisplay: 'exceptZero' },
        },
        { name: 'months', field: 'months', label: 'By month', align: 'center' },
      ],
    },
    { name: 'cost', total: 'sum', hidden: true },
    { name: 'margin', calculate: (row) => 1 - row.cost / row['revenue.now']!, format: percent },
  ],
  numberFormat: {},
  caption: 'The year in our shops',
  subtitle: 'Revenue in thousands of euros',
  noteMarks: 'letters',
  notes: [
    { row: 'North.1', col: 'revenue.now', content: 'Closed for rebuilding in June and July.' },
  ],
  rules: [heatMap({ col: 'revenue.change', mid: 0 }), sparklines({ col: 'revenue.months' })],
});

export default function ShopReview() {
  return <Table grid={review} className="spanwise" scroll />;
}
