/** @jsxImportSource react */
import type { AggregatesOptions, PivotOptions } from 'spanwise';
import { fromAggregates, fromRecords, heatMap, matrix, pivot, treeFromPaths } from 'spanwise';
import { calculations, records } from 'spanwise/features';
import { Col, Table, typed } from 'spanwise/react';
import { createTable } from 'spanwise/react/lean';
import type { SqlSource } from 'spanwise/sql';

interface Sale {
  region: string;
  account: string;
  scenario: 'Actual' | 'Budget';
  revenue: number;
  cost: number;
}
declare const sales: Sale[];
declare const source: SqlSource;
const tree = treeFromPaths([{ path: 'a/b' }], { path: 'path' });

pivot(sales, {
  rows: [
    {
      field: 'account',
      order: ['Revenue', 'Costs'],
      subtotals: false,
      calculated: [
        { name: 'Profit', calculate: ({ Revenue, Costs }) => Revenue - Costs },
        {
          name: 'Margin',
          calculate: ({ Profit, Revenue }) => Profit / Revenue,
          format: { style: 'percent' },
          last: true,
        },
        { name: 'Taxed', calculate: ({ Profit, Tax = 0 }) => Profit - Tax, after: 'Profit' },
      ],
    },
    { field: 'region', tree },
  ],
  cols: [
    {
      field: 'scenario',
      calculated: [{ name: 'Variance', calculate: ({ Actual, Budget }) => Actual - Budget }],
    },
  ],
  values: [
    'revenue',
    { field: 'cost', hidden: true },
    {},
    { name: 'p90', field: (sale) => sale.cost, aggregate: { percentile: 0.9 }, showAs: 'previous' },
    { name: 'margin', calculate: ({ revenue, cost }) => (revenue - cost) / revenue },
    { name: 'each', calculate: ({ margin, p90, count }) => (margin * p90) / count },
  ],
  totals: { row: true },
  rules: [
    heatMap(),
    { when: (cell) => cell.records.some((sale) => sale.cost > 1), className: 'a' },
  ],
});

pivot(sales, {
  // @ts-expect-error: misspelt
  values: ['revenue', { name: 'twice', calculate: ({ revnue }) => 2 * revnue }],
});
pivot(sales, {
  // @ts-expect-error: a field, but not one of the values
  values: ['revenue', { name: 'profit', calculate: ({ revenue, cost }) => revenue - cost }],
});
// @ts-expect-error: no such field
pivot(sales, { values: ['revnue'] });
// @ts-expect-error: no such field
pivot(sales, { rules: [{ when: (cell) => cell.records[0]?.price }] });

declare const months: string[];
pivot(sales, {
  values: [
    ...months.map((name) => ({ name, field: 'revenue' as const })),
    { name: 'first', calculate: (values) => values[months[0]!] },
  ],
});
pivot(sales, {
  rows: [
    { field: 'region', order: months },
    { field: 'cost', order: [1, 2] },
  ],
});

const prepared: PivotOptions<Sale> = {
  values: [
    'revenue',
    { name: 'half', calculate: ({ revenue }: { revenue: number }) => revenue / 2 },
  ],
};
pivot(sales, prepared);
pivot<Sale>(sales, prepared);
pivot(sales);
export const forAny = <Item extends object>(items: Item[], options: PivotOptions<Item>) => [
  pivot(items, options),
  pivot(items, { ...options, totals: true }),
];

fromAggregates([], {
  cols: [{ field: 'a', order: ['A'], calculated: [{ name: 'B', calculate: ({ A }) => -A }] }],
  values: [
    { field: 'sold', aggregate: 'given' },
    { name: 'half', calculate: ({ sold }) => sold / 2 },
  ],
});
// @ts-expect-error: misspelt
fromAggregates([], { values: ['sold', { name: 'half', calculate: ({ slod }) => slod / 2 }] });
source.pivot({ values: ['sold', { name: 'half', calculate: ({ sold }) => sold / 2 }] });
source.aggregates({ values: ['sold', { name: 'half', calculate: ({ sold }) => sold / 2 }] });
source.drill({ values: ['sold', { name: 'half', calculate: ({ sold }) => sold / 2 }] }, {});
declare const shared: AggregatesOptions;
source.pivot(shared);

fromRecords(sales, {
  rollUp: true,
  cols: [
    { name: 'revenue', total: { weightedBy: (sale) => sale.cost } },
    { name: 'profit', calculate: ({ revenue, cost }) => revenue - cost, total: 'stdev' },
    { name: 'margin', calculate: ({ profit, revenue }) => profit / revenue },
  ],
});
matrix({ rows: tree, rollUp: { row: true }, total: 'mean' });

const Typed = typed<'profit' | 'margin', Sale>();
const Strict = typed<Sale, { profit: number; margin: number }>({ strict: true });
const Lean = createTable(records, calculations);
const Plain = createTable(records);

export const tables = [
  <Table
    key={0}
    data={sales}
    rollUp
    cols={[{ name: 'profit', calculate: ({ revenue, cost }) => revenue - cost }]}
  />,
  <Col<Sale> key={1} name="profit" calculate={({ revenue, cost }) => revenue - cost} />,
  <Typed.Col key={2} name="margin" calculate={({ profit, revenue }) => profit / revenue} />,
  <Strict.Col key={3} name="margin" calculate={({ profit, revenue }) => profit / revenue} />,
  // @ts-expect-error: misspelt
  <Strict.Col key={4} name="margin" calculate={({ proft }) => proft} />,
  <Lean key={5} data={sales} cols={[{ name: 'half', calculate: ({ cost }) => cost / 2 }]} />,
  // @ts-expect-error: needs calculations
  <Plain key={6} data={sales} cols={[{ name: 'half', calculate: () => 1 }]} />,
];

// Options without a type of records suit rows of aggregates too.
declare const untyped: PivotOptions;
fromAggregates([], untyped);
source.pivot(untyped);
pivot(sales, { rules: untyped.rules });
