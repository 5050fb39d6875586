/** @jsxImportSource react */
import type { PivotModel as SharedModel } from 'spanwise/pivot';
import type { PivotModel, PivotSource, PivotTableProps } from 'spanwise/react/pivot';
import { PivotTable } from 'spanwise/react/pivot';
import type { SqlSource } from 'spanwise/sql';

interface Sale {
  region: string;
  day: string;
  revenue: number;
  cost: number;
}
declare const sales: Sale[];
declare const source: PivotSource;
declare const database: SqlSource;

// Declared apart, so its strings are widened.
const plain = {
  fields: ['region', { name: 'year', field: 'day', by: 'year' }],
  values: [
    'revenue',
    'cost',
    {
      name: 'margin',
      calculate: ({ revenue, cost }: Pick<Sale, 'revenue' | 'cost'>) => 1 - cost / revenue,
    },
  ],
};
const shared = {
  fields: ['region'],
  values: ['cost', { name: 'half', calculate: ({ cost }) => cost / 2 }],
} satisfies SharedModel<Sale, 'cost'>;
const drawn: PivotModel<Sale> = {
  values: [{ field: 'cost', render: (_, { text }) => <b>{text}</b> }],
};
declare const props: PivotTableProps<Sale>;

database.pivots(plain);
database.pivots(shared);
database.pivots(drawn, { maxCells: 1000 });

export const tables = [
  <PivotTable {...plain} data={sales} defaultState={{ rows: ['region'], cols: ['year'] }} />,
  <PivotTable {...plain} source={source} />,
  <PivotTable {...shared} source={source} />,
  <PivotTable {...drawn} data={sales} />,
  <PivotTable {...props} />,
  <PivotTable
    data={sales}
    fields={[{ name: 'size', field: (sale) => (sale.cost > 5 ? 'large' : 'small') }]}
    values={['cost', { name: 'orders' }, { name: 'each', calculate: (of) => of.cost / of.orders }]}
    state={{ filters: { size: { in: ['large', null] } } }}
    onCellClick={({ keys }, event) => keys.size && event.preventDefault()}
    toolbar={({ state }) => state.rows.length}
    id="sales"
  />,
  <PivotTable
    data={sales}
    // @ts-expect-error: misspelt
    values={['cost', { name: 'half', calculate: ({ cots }) => cots / 2 }]}
  />,
  // @ts-expect-error: the rows are a part of the state
  <PivotTable data={sales} rows={['region']} />,
];
