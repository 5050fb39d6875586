import { fromRecords, fromRows, query, streamRecords, table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { refusal, sketch } from '../../support/read.js';

const SALES = [
  { id: 1, shop: 'A', price: '10', units: 10, cost: 50 },
  { id: 2, shop: 'A', price: '100', units: 3, cost: 30 },
  { id: 3, shop: 'B', price: '60', units: 10, cost: 120 },
];
const hidden = (name, total) => ({ name, total, hidden: true });
const margin = {
  name: 'margin',
  calculate: ({ revenue, cost }) => 1 - cost / revenue,
  format: { style: 'percent' },
};
const COLS = [
  'id',
  margin,
  { name: 'revenue', calculate: ({ price, units }) => price * units, total: 'sum' },
  hidden('price'),
  hidden('units'),
  hidden('cost', 'sum'),
];
const sales = (records = SALES, options) =>
  fromRecords(records, { cols: COLS, rowKey: 'id', ...options });

it('calculates records from their values, and totals from totals unless the column has its own', () => {
  expect(sketch(sales(SALES, { groupBy: 'shop' }))).toBe(
    'Shop | Id | Margin | Revenue / A(r3) | 1 | 50% | 100 / 2 | 90% | 300 / Subtotal | 80% | 400 / ' +
      'B(r2) | 3 | 80% | 600 / Subtotal | 80% | 600 / Total | | 80% | 1000',
  );
});

it('holds through filters, sorts, transposes, unions and exports', () => {
  const high = query(sales())
    .where((row) => row.value('margin') > 0.6)
    .sortBy('margin');
  expect(sketch(high)).toBe(
    'Id | Margin | Revenue / 3 | 80% | 600 / 2 | 90% | 300 / Total | 83% | 900',
  );
  expect(sketch(high.transpose())).toMatch('Margin | 80% | 90% | 83%');
  expect(sketch(query(sales([SALES[2]])).union(sales([SALES[1]])))).toBe(sketch(high));
  expect(toCsv(sales())).toMatch('Total,0.8,1000');
});

it('is searched, and sorts groups that have no subtotal', () => {
  expect(
    headless({ data: SALES, cols: COLS, filterable: true, defaultState: { filter: '600' } }).rows(),
  ).toEqual([['3', '80%', '600']]);
  const grouped = sales(SALES, { groupBy: ({ id }) => id > 1, sortGroups: true, subtotals: false });
  expect(sketch(query(grouped).sortBy([{ col: 'margin', direction: 'desc' }]), 'body')).toMatch(
    /^\S*\(r2\) \| 2 /,
  );
});

it("is calculated from a server's totals", async () => {
  const totals = [{ revenue: 2000, cost: 500 }];
  const source = async () => ({ records: SALES.slice(0, 1), count: 9, totals });
  expect((await headless({ source, cols: COLS, pageSize: 1 }).settle()).rows('foot')).toEqual([
    ['Total', '75%', '2000'],
  ]);
  const fetched = headless({
    data: SALES.slice(0, 1),
    rowCount: 9,
    totals,
    cols: COLS,
    pageSize: 1,
  });
  expect(fetched.rows('foot')).toEqual([['Total', '75%', '2000']]);
});

it('gives a default only to a total of nothing, and not to one that is unknown', async () => {
  const net = { name: 'net', calculate: ({ cost, refund = 0 }) => cost - refund };
  const twice = { name: 'twice', calculate: ({ net = 0 }) => 2 * net };
  const colsWith = (total) => ['id', hidden('cost', 'sum'), hidden('refund', total), net, twice];
  const data = [{ ...SALES[0], refund: 10 }, SALES[2]];
  expect(sketch(sales(data, { cols: colsWith() }))).toMatch(/40 \| 80 .* Total \| \|$/);
  expect(sketch(sales(data, { cols: colsWith('sum'), groupBy: 'shop' }))).toMatch(
    /Subtotal \| 120 \| 240 \/ Total \| \| 160 \| 320$/,
  );
  const footOf = (totals) =>
    headless({ data, rowCount: 9, totals, cols: colsWith('sum'), pageSize: 2 }).rows('foot');
  expect(footOf([{ cost: 500, refund: null }])).toEqual([['Total', '500', '1000']]);
  expect(footOf([{ cost: 500 }])).toEqual([['Total', '', '']]);
});

it('may read text, but fails where text makes it blank', () => {
  const signed = { name: 'x', calculate: ({ shop, cost }) => (shop === 'B' ? -cost : cost) };
  const cols = ['shop', hidden('cost'), signed];
  expect(sketch(sales([SALES[2], { id: 4, shop: 'B' }], { cols }), 'body')).toBe('B | -120 / B |');
  expect(refusal(() => sketch(sales([{ ...SALES[0], price: '1,200' }]))).message).toMatch(
    /column "revenue".*calculate got "1,200", which is not a number/,
  );
});

it('streams', async () => {
  let html = '';
  for await (const chunk of streamRecords(SALES, { cols: COLS })) html += chunk;
  expect(sketch(html)).toBe(sketch(sales()));
});

it('reads the columns of its own group first, and is not summed with that group', () => {
  const children = ['revenue', 'cost', margin];
  const growth = { name: 'growth', calculate: (values) => values['b.margin'] - values['a.margin'] };
  const cols = [...['a', 'b'].map((name) => ({ name, children, total: 'sum' })), growth];
  expect(
    sketch(
      fromRows(
        [
          [4, 3, 4, 1],
          [4, 1, 4, 1],
        ],
        { cols },
      ),
    ),
  ).toBe(
    '| 4 | 3 | 25% | 4 | 1 | 75% | 0.5 / | 4 | 1 | 75% | 4 | 1 | 75% | 0 / Total | 8 | 4 | 50% | 8 | 2 | 75% | 0.25',
  );
});

it('fills the free slots of hand-placed rows', () => {
  const built = table()
    .cols(['a', { name: 'twice', calculate: ({ a = 0 }) => 2 * a }])
    .td('one', 'a', '4')
    .td('two', 'a', 1)
    .td('two', 'twice', 'n/a');
  built.thead().th('title', 'a', '7');
  expect(sketch(built)).toBe('7 | / 4 | 8 / 1 | n/a');
  expect(
    sketch(
      table()
        .cols(['a', { name: 'b', calculate: () => 1 }])
        .th('title', 'a', 'Title'),
    ),
  ).toBe('Title |');
  expect(sketch(query(built).join(fromRows([[0]]), { by: 'position' }), 'body')).toMatch(
    /^4 \| 8 \| 0/,
  );
});

it('reads what rules compute, in a chain of any length', () => {
  const records = Array.from({ length: 2000 }, () => ({ paid: 1 }));
  const grid = fromRecords(records, {
    cols: [
      'paid',
      'opening',
      { name: 'closing', calculate: ({ opening, paid }) => opening + paid },
    ],
    rules: [{ col: 'opening', value: ({ row }) => row.previous?.value('closing') ?? 0 }],
  });
  expect(sketch(query(grid).limit(1999, 1), 'body')).toBe('1 | 1999 | 2000');
});

it.each([
  [
    'unknown-name',
    /"cots" at the calculate of "x". Did you mean "cost"/,
    ['cost', { name: 'x', calculate: ({ cots }) => cots }],
  ],
  [
    'cycle',
    /"x" → "y" → "x"/,
    [
      { name: 'x', calculate: ({ y }) => y },
      { name: 'y', calculate: ({ x }) => x },
    ],
  ],
  [
    'invalid-value',
    /row "1", column "x".*not "A1"/,
    ['shop', { name: 'x', calculate: ({ shop }) => shop + 1 }],
  ],
  ['invalid-option', /neither a field/, [{ name: 'x', field: 'cost', calculate: () => 1 }]],
  ['invalid-option', /nor children/, [{ name: 'x', children: ['cost'], calculate: () => 1 }]],
])('fails with %s: %s', (code, message, cols) => {
  expect(refusal(() => sketch(sales(SALES, { cols })))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
