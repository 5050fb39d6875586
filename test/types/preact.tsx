// Never run: test/types.test.ts compiles this, and each @ts-expect-error must be an error.
import { createRef } from 'preact';
import { heatMap, raw } from 'spanwise';
import { Cell, Col, collect, Row, Rule, Section, Table, typed } from 'spanwise/preact';
import { InteractiveTable } from 'spanwise/preact/interactive';

interface Fruit {
  id: number;
  info: { price: number };
}
declare const fruits: Fruit[];

export const native = collect(
  <Table
    class="a"
    ref={createRef<HTMLTableElement>()}
    onClick={(event) => event.currentTarget.rows}
  >
    <Section type="head" onClick={(event) => event.currentTarget.rows}>
      <Row name={['St. Paul', 2024]} onClick={(event) => event.currentTarget.cells}>
        <Cell
          col="a"
          header
          scope="col"
          data-x="1"
          style={{ color: 'red' }}
          onClick={(event) => event.currentTarget.cellIndex}
        >
          <b>text</b> {raw('<br>')}
        </Cell>
      </Row>
    </Section>
    <Rule at="*,last" content={(_, previous) => <b>{previous}</b>} />
    <Rule target="row" when={(row) => row.sum() > 1} className="big" />
    <Rule {...heatMap()} />
    {/* @ts-expect-error: no such section */}
    <Section type="header" />
    {/* @ts-expect-error: no such attribute */}
    <Cell colour="red" />
    {/* @ts-expect-error: a row has no value */}
    <Rule target="row" value={1} />
  </Table>,
);

export const records = [
  <Table
    key={0}
    data={fruits}
    rowKey={(fruit) => fruit.id}
    cols={[{ name: 'x', field: 'info.price', render: (price: number, fruit) => price + fruit.id }]}
  />,
  <Col<Fruit>
    key={1}
    name="x"
    field={(fruit) => fruit.info.price}
    format={(price: number) => price.toFixed(2)}
  />,
  <InteractiveTable
    key={2}
    data={fruits}
    groupBy={(fruit) => fruit.id % 2}
    sortable
    onStateChange={(state) => state.sort[0]?.col}
  />,
  // @ts-expect-error: no such field
  <Table key={3} data={fruits} rowKey="idd" />,
  // @ts-expect-error: no such field
  <Section key={4} data={fruits} rowKey={(fruit) => fruit.idd} />,
];

const T = typed<'id' | 'info.price', Fruit>();

export const named = (
  <T.Table data={fruits}>
    <T.Col name="info">
      <T.Col name="price" render={(_, fruit) => fruit.info.price} />
    </T.Col>
    <T.Cell row="r" col="info" />
    <T.Cell row="s" col="" />
    <T.Rule col="info.price" when={(cell) => cell.record?.id} />
    {/* @ts-expect-error: misspelt */}
    <T.Cell row="r" col="info.prise" />
    {/* @ts-expect-error: misspelt */}
    <T.Col name="prise" />
    {/* @ts-expect-error: misspelt */}
    <T.Cols order={['inf']} />
    {/* @ts-expect-error: misspelt */}
    <T.Rule col="idd" />
  </T.Table>
);
