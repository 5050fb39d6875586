/** @jsxImportSource react */
import { typed } from 'spanwise/react';
import { typed as typedVirtual } from 'spanwise/react/virtual';

interface Order {
  id: number;
  amount: number;
  info: { placed: Date; price?: number };
  parts?: Order[];
  parent?: Order;
}
declare const orders: Order[];

const { Table, Col, Cell } = typed<Order, { margin: number; sums: { net: number } }>({
  strict: true,
});
const { VirtualTable, InteractiveTable } = typedVirtual<Order>({ strict: true });
const loose = typedVirtual<'id', Order>();

export const right = [
  <Table
    key={0}
    data={orders}
    wrapRow={(row, order) => <tr {...row.props} title={order.id.toFixed()} />}
    cols={[
      'id',
      'info.placed',
      { name: 'amount', format: (amount) => amount.toFixed(2), total: 'sum' },
      {
        name: 'info.price',
        format: (price) => price.toFixed(),
        render: (price) => price?.toFixed(),
      },
      { name: 'info', children: [{ name: 'placed', format: (day) => day.getFullYear() }] },
      { name: 'margin', field: (order) => order.amount / 2, format: (margin) => margin.toFixed() },
      {
        name: 'sums',
        children: [{ name: 'net', field: 'info.price', format: { style: 'percent' } }],
      },
      { name: 'id', wrapCell: (cell, order) => <td {...cell.props} title={order.id.toFixed()} /> },
    ]}
  />,
  <Table key={1} data={orders}>
    <Col name="amount" format={(amount) => amount.toFixed()} />
    <Col name="info">
      <Col name="placed" format={(day) => day.getFullYear()} />
    </Col>
    <Cell row="a" col="margin" />
  </Table>,
  <VirtualTable
    key={2}
    height={300}
    sortable
    data={orders}
    cols={[{ name: 'id', format: (id) => id + 1 }]}
  />,
  <InteractiveTable key={3} data={orders} cols={['amount']} selectable={(order) => order.id > 1} />,
  <loose.VirtualTable key={4} height={300} data={orders} cols={['anything']} />,
];

export const wrong = [
  // @ts-expect-error: misspelt
  <Table key={0} data={orders} cols={['amuont']} />,
  // @ts-expect-error: misspelt
  <Table key={1} data={orders} cols={[{ name: 'info.prise' }]} />,
  // @ts-expect-error: misspelt
  <Table key={2} data={orders} cols={[{ name: 'margin', field: 'amuont' }]} />,
  // @ts-expect-error: an amount is a number
  <Table key={3} data={orders} cols={[{ name: 'amount', format: (amount) => amount.trim() }]} />,
  // @ts-expect-error: not within info
  <Table key={4} data={orders} cols={[{ name: 'info', children: ['amount'] }]} />,
  // @ts-expect-error: misspelt
  <Col key={5} name="amuont" />,
  // @ts-expect-error: misspelt
  <VirtualTable key={6} height={300} data={orders} cols={['amuont']} />,
  // @ts-expect-error: a margin is a number
  <Table key={8} data={orders} cols={[{ name: 'margin', field: ({ id }) => id.toFixed() }]} />,
  // @ts-expect-error: it needs a height
  <VirtualTable key={7} data={orders} />,
];
