import { heatMap, pivot, query } from 'spanwise';
import { expect, it } from 'vitest';
import { headless } from '../../support/controller';
import { refusal, sketch, sketchOf } from '../../support/read.js';

const LEDGER = [
  ['N', 'Revenue', 'Actual', 200],
  ['N', 'Revenue', 'Budget', 100],
  ['N', 'Costs', 'Actual', 50],
  ['N', 'Costs', 'Budget', 50],
  ['S', 'Revenue', 'Actual', 200],
  ['S', 'Revenue', 'Budget', 400],
  ['S', 'Costs', 'Budget', 50],
].map(([region, account, scenario, amount]) => ({ region, account, scenario, amount }));

const profit = { name: 'Profit', calculate: ({ Revenue, Costs }) => Revenue - Costs };
const margin = {
  name: 'Margin',
  calculate: ({ Profit, Revenue }) => Profit / Revenue,
  format: { style: 'percent' },
};
const variance = { name: 'Variance', calculate: ({ Actual, Budget }) => Actual - Budget };
const accounts = (...calculated) => ({ field: 'account', order: ['Revenue', 'Costs'], calculated });
const scenarios = { field: 'scenario', calculated: [variance] };
const ledger = (options) => pivot(LEDGER, { values: ['amount'], ...options });
const names = (grid) =>
  sketch(grid, 'body', (cell) => (cell.tagName === 'TH' ? cell.textContent : ''))
    .replace(/ [|/ ]*/g, ' ')
    .trim();

it('adds lines on both axes, which no total counts', () => {
  expect(sketch(ledger({ rows: [accounts(profit)], cols: [scenarios], totals: true }))).toBe(
    'Account | Actual | Budget | Variance | Total / Revenue | 400 | 500 | -100 | 900 / Costs | 50 | 100 | -50 | 150 / ' +
      'Profit | 350 | 400 | -50 | 750 / Total | 450 | 600 | -150 | 1050',
  );
});

it('calculates rows, then columns, then values, then lines with last', () => {
  const marginRow = (last, ...more) =>
    sketch(
      ledger({ rows: [accounts(profit, { ...margin, last })], cols: [scenarios], ...more[0] }),
      'body',
    )
      .split(' / ')
      .at(-1);
  expect(marginRow(false)).toBe('Margin | 88% | 80% | 7%');
  expect(marginRow(true)).toBe('Margin | 88% | 80% | 50%');
  const values = [
    { field: 'amount', hidden: true },
    { name: 'square', calculate: ({ amount }) => amount ** 2 },
  ];
  expect(marginRow(false, { values })).toBe('Margin | 77% | 64% | 1%');
  expect(marginRow(true, { values })).toBe('Margin | 77% | 64% | 25%');
});

it('appears in each outer group, where a key without records is undefined', () => {
  const lenient = { name: 'Net', calculate: ({ Revenue, Costs = 0 }) => Revenue - Costs };
  const grid = pivot(
    LEDGER.filter(({ scenario }) => scenario === 'Actual'),
    { rows: ['region', accounts(profit, lenient)], values: ['amount'], subtotals: true },
  );
  expect(sketch(grid, 'body')).toBe(
    'N(r5) | Revenue | 200 / Costs | 50 / Profit | 150 / Net | 150 / Subtotal | 250 / S(r4) | Revenue | 200 / Profit | / Net | 200 / Subtotal | 200',
  );
});

it('is split by inner fields, with a subtotal of its own that follows filters', () => {
  const grid = ledger({ rows: [accounts(profit, margin), 'region'], subtotals: true });
  expect(sketch(grid, 'body')).toMatch(
    /Profit\(r3\) \| N \| 200 \/ S \| 550 \/ Subtotal \| 750 \/ Margin\(r3\) \| N \| 67% \/ S \| 92% \/ Subtotal \| 83%$/,
  );
  expect(
    sketch(
      query(grid).where((row) => row.name === 'Margin.N'),
      'body',
    ),
  ).toBe('Margin(r2) | N | 67% / Subtotal | 67%');
});

it('keeps its value when a search leaves it alone', () => {
  const grid = ledger({ rows: [accounts(profit)], totals: true });
  const table = headless({
    grid,
    rowKey: undefined,
    filterable: true,
    defaultState: { filter: 'profit' },
  });
  expect([table.rows(), table.rows('foot')]).toEqual([[['Profit', '750']], [['Total', '']]]);
});

it('stands after the key in after, or where that key would be', () => {
  const line = (name, after) => ({ name, after, calculate: () => 1 });
  const lines = [
    line('End'),
    line('A', 'Revenue'),
    line('B', 'Revenue'),
    line('C', 'A'),
    line('D', 'Tax'),
  ];
  const field = { field: 'account', order: ['Tax', 'Revenue', 'Costs'], calculated: lines };
  expect(names(ledger({ rows: [field] }))).toBe('D Revenue A C B Costs End');
});

it('keeps its place in a sort, and does not stand for its group', () => {
  const grid = ledger({ rows: ['region', accounts(profit)], cols: ['scenario'], sortGroups: true });
  expect(names(query(grid).sortBy('Budget'))).toBe(
    'N(r3) Costs Revenue Profit S(r3) Costs Revenue Profit',
  );
  const first = { name: 'Minus', after: 'Tax', calculate: ({ Revenue }) => -Revenue };
  const field = { field: 'account', order: ['Tax', 'Revenue'], calculated: [first] };
  expect(
    names(query(ledger({ rows: ['region', field], sortGroups: true })).sortBy('amount')),
  ).toMatch(/^N/);
});

it('takes shares and changes of its own values, and is calculated from running totals', () => {
  const last = (showAs) =>
    sketch(
      ledger({
        rows: [accounts(profit, margin)],
        cols: ['region'],
        values: [{ field: 'amount', showAs }],
      }),
      'body',
    )
      .split(' / ')
      .slice(2)
      .join(' / ');
  expect(last('shareOfRow')).toMatch(/^Profit \| 26.7% \| 73.3%/);
  expect(last('percentChange')).toMatch(/^Profit \| \| 175%/);
  expect(last('runningTotal')).toBe('Profit | 200 | 750 / Margin | 67% | 83%');
});

it('has no share if it is a percentage', () => {
  const values = [{ field: 'amount', showAs: 'shareOfCol' }];
  expect(
    sketch(ledger({ rows: [accounts({ ...profit, format: null }, margin)], values }), 'body'),
  ).toMatch(/Profit \| 71.4% \/ Margin \|$/);
});

it.each([false, true])('keeps the running total of an input through a gap (last: %s)', (last) => {
  const records = [
    ...[1, 2, 3].map((month) => ({ account: 'Revenue', month, amount: 100 })),
    { account: 'Costs', month: 1, amount: 70 },
    { account: 'Costs', month: 3, amount: 10 },
  ];
  const field = accounts({
    name: 'Net',
    last,
    calculate: ({ Revenue, Costs = 0 }) => Revenue - Costs,
  });
  const values = [{ field: 'amount', showAs: 'runningTotal', along: 'month' }];
  for (const rows of [
    [field, 'month'],
    ['month', field],
  ]) {
    const grid = pivot(records, { rows, values });
    for (const shown of [grid, query(grid).where((row) => row.path.includes('Net'))]) {
      expect(sketch(shown, 'body')).toMatch(/\| 30 \/.* \| 130 \/.* \| 220$/);
    }
  }
});

it('is no step of a change or a running total', () => {
  const between = { field: 'scenario', calculated: [{ ...variance, after: 'Actual' }] };
  for (const along of [undefined, 'scenario']) {
    const values = ['change', 'runningTotal'].map((showAs) => ({ field: 'amount', showAs, along }));
    expect(sketch(ledger({ cols: [between], values }), 'body')).toBe(
      'Total | | 450 | | | 150 | 1050',
    );
  }
});

it('has a label and a class, also when transposed, and is left out of the sums and scales of rules', () => {
  const rules = [heatMap(), { section: 'foot', value: (cell) => cell.col.sum() }];
  const grid = ledger({ rows: [accounts({ ...profit, label: 'Result' })], totals: true, rules });
  expect(sketch(grid)).toMatch(/Result \| 750 \/ Total \| 1050$/);
  expect(sketchOf('style', grid, 'body')).toMatch(/ \/ - \| -$/);
  expect(sketchOf('class', query(grid).transpose(), 'body')).toMatch(
    /^- \| - \| - \| spanwise-calculated \| /,
  );
  const turned = query(ledger({ cols: [scenarios] })).transpose();
  expect(sketchOf('class', turned, 'body')).toMatch(/spanwise-calculated \| spanwise-calculated$/);
});

it('joins by its name', () => {
  const of = (region) =>
    pivot(
      LEDGER.filter((one) => one.region === region),
      { rows: [accounts(profit)], values: ['amount'] },
    );
  expect(sketch(query(of('N')).join(of('S')), 'body')).toBe(
    'Revenue | 300 | 600 / Costs | 100 | 50 / Profit | 200 | 550',
  );
});

const reading = (name) => [{ name: 'X', calculate: (values) => values[name] ?? 0 }];

it.each(['Forecast', 'Actual 2', 'Q3'])('takes %s for a key without records', (name) => {
  expect(sketch(ledger({ rows: [{ field: 'scenario', calculated: reading(name) }] }))).toMatch(
    /X \| 0$/,
  );
});

it.each([
  [
    'unknown-name',
    /Did you mean "Budget"\? If it is a key without records/,
    [{ field: 'scenario', calculated: reading('Budgt') }],
  ],
  ['unknown-name', /Did you mean "Actual"/, [{ field: 'scenario', calculated: reading('Actaul') }]],
  ['unknown-name', /Did you mean "Actual"/, [{ field: 'scenario', calculated: reading('actual') }]],
  ['unknown-name', /"Expenses"/, [accounts(...reading('Expenses'))]],
  ['unknown-name', /after of "Profit".*"Costs"/, [accounts({ ...profit, after: 'Cost' })]],
  [
    'cycle',
    /"Margin" → "Profit" → "Margin"/,
    [accounts(margin, { name: 'Profit', calculate: ({ Margin }) => Margin })],
  ],
  ['duplicate-name', /name of a key/, [accounts({ ...profit, name: 'Costs' })]],
  ['duplicate-name', /Two calculated lines/, [accounts(profit, profit)]],
  ['invalid-option', /list it after/, [accounts({ ...profit, after: 'Margin' }, margin)]],
  ['invalid-option', /"Other"/, [accounts(profit), { field: 'region', top: 1 }]],
  ['invalid-option', /Did you mean "after"/, [accounts({ ...profit, afer: 'Costs' })]],
  ['invalid-option', /needs a name/, [accounts({ calculate: () => 1 })]],
])('fails with %s: %s', (code, message, rows) => {
  expect(refusal(() => sketch(ledger({ rows })))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
