/** @jsxImportSource react */
import type { ComponentProps } from 'react';
import { type ColSpec, fromRecords, table } from 'spanwise';
import { Col, Section, Table, typed } from 'spanwise/react';
import { InteractiveTable, typed as typedInteractive } from 'spanwise/react/interactive';

interface Order {
  id: number;
  shop: string;
  info: { placed: Date; price?: number };
}
declare const orders: Order[];
declare const compact: boolean;
declare const keys: string[];
declare const specs: ColSpec<Order>[];

const T = typed<'id' | 'shop' | 'info.placed' | 'extra', Order>();
const I = typedInteractive<'id' | 'shop', Order>();

export const valuesOfCol = (
  <T.Table data={orders}>
    <T.Col name="id" render={(id) => id.toFixed()} />
    <T.Col name="info">
      <T.Col name="placed" render={(placed) => placed.getFullYear()} />
    </T.Col>
    <T.Col name="extra" field="info.price" render={(price) => price?.toFixed()} />
    <T.Col name="shop" render={(value, { id }) => (value as number) + id} field={({ id }) => id} />
    <T.Col key="k" {...{ label: 'Id', other: 1 }} name="id" total={(values) => values.length} />
    <T.Col name="id" render={(declared: string) => declared} />
    {/* @ts-expect-error: a shop is text */}
    <T.Col name="shop" render={(shop) => shop.toFixed()} />
    {/* @ts-expect-error: no such prop */}
    <T.Col name="shop" lable="Shop" />
  </T.Table>
);

export const valuesOfCols = [
  <Table
    key={0}
    data={orders}
    cols={[
      'shop',
      { name: 'id', render: (id) => id.toFixed(), style: { color: 'red' }, 'data-x': 1 },
      { name: 'info.placed', render: (placed) => placed.getFullYear() },
      { name: 'price', field: 'info.price', render: (price) => price?.toFixed() },
      { name: 'actions', render: (_, order) => order.shop },
      { name: 'info', children: [{ name: 'price', render: (_, order) => order.shop }] },
    ]}
  />,
  <InteractiveTable key={1} data={orders} cols={[{ name: 'id', render: (id) => id.toFixed() }]} />,
  <I.InteractiveTable
    key={2}
    data={orders}
    sortable
    cols={[{ name: 'id', render: (id) => id + 1 }]}
  >
    <I.Col name="shop" render={(shop) => shop.trim()} />
  </I.InteractiveTable>,
  // @ts-expect-error: not an order
  <I.InteractiveTable key={3} data={[{ other: 1 }]} />,
  // @ts-expect-error: a shop is text
  <Table key={4} data={orders} cols={[{ name: 'shop', render: (shop) => shop.toFixed() }]} />,
  // @ts-expect-error: misspelt
  <Table key={5} data={orders} cols={[{ name: 'shop', lable: 'Shop' }]} />,
];
fromRecords(orders, { cols: [{ name: 'id', render: (id) => id.toFixed() }] });

// Lists whose names the compiler cannot follow give `unknown`, and still type the record.
fromRecords(orders, { cols: specs });
fromRecords<Order>(orders, { cols: [{ name: 'id', render: (_, order) => order.id }] });
fromRecords(orders, { cols: keys.map((name) => ({ name, render: (_, order) => order.id })) });
fromRecords(orders, { cols: [...specs, { name: 7, render: (_, order) => order.id }] });
fromRecords(orders, { cols: [{ name: `a${keys[0]}`, render: (_, order) => order.id }] });
fromRecords(orders, { cols: [{ name: 'id', render: (id: string, order) => id + order.id }] });
fromRecords(orders, { cols: [{ name: 'shop', field: (o) => o.id, render: (id) => id as number }] });
fromRecords(orders, {
  cols: compact
    ? [{ name: 'shop', render: (_, order) => order.id }]
    : ['shop', { name: 'id', render: (_, order) => order.id }],
});

const Td = (props: ComponentProps<'td'>) => <td {...props} />;

export const handlers = (
  <Table
    data={orders}
    components={{ td: Td, th: Td }}
    captionProps={{ onClick: (event) => event.nativeEvent }}
    rowProps={(order, index) => ({ onClick: (event) => event.detail + order.id + index })}
  >
    <Col<Order> name="id" cellProps={(order) => order.id > 1 && { title: order.shop }} />
    <Section data={orders} rowProps={({ id }) => ({ 'data-id': id })} />
  </Table>
);
// @ts-expect-error: no such part
export const misnamed = <Table components={{ row: Td }} />;

table().caption('Orders', { id: 'title' });
