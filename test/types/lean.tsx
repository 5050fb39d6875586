/** @jsxImportSource react */
import { details, records, totals } from 'spanwise/features';
import { Cell, Col, createTable } from 'spanwise/react/lean';

const shops = [{ shop: 'Oslo', sold: 20 }];
const [Bare, Table, Detailed] = [createTable(), createTable(records, totals), createTable(details)];

export const right = [
  <Bare key={0} caption="Shops" cols={['a']}>
    <Cell row="a" col="a" />
  </Bare>,
  <Table
    key={1}
    data={shops}
    groupBy="shop"
    totalLabel="All"
    cols={[{ name: 'sold', render: (sold) => sold.toFixed() }]}
  >
    <Col name="shop" />
  </Table>,
  // A feature brings those that it needs.
  <Detailed key={2} data={shops} detail={({ shop }) => shop} />,
];

export const wrong = [
  // @ts-expect-error: needs records
  <Bare key={0} data={shops} />,
  // @ts-expect-error: needs outline
  <Table key={1} data={shops} outline />,
  // @ts-expect-error: needs rules
  <Table key={2} data={shops} rules={[]} />,
  // @ts-expect-error: needs totals
  <Detailed key={3} data={shops} subtotals={false} />,
  // @ts-expect-error: needs decimals
  <Table key={4} data={shops} cols={[{ name: 'sold', alignDecimals: true }]} />,
];

// @ts-expect-error: no feature
createTable('records');
