import { expect, it } from 'vitest';
import { Cell, Col, Row, renderToString, Section, Table } from '#framework';
import { sketch } from '../../support/read.js';

const Assets = (props) => (
  <Table {...props}>
    <Col name="amount" total="mean" />
    <Col name="twice" calculate={({ amount }) => 2 * amount} />
    <Row name="all" label="All">
      {props.own && <Cell col="amount">{props.own}</Cell>}
      <Row name="bank" label="Bank">
        <Row name="a" label="A">
          <Cell col="amount">1</Cell>
        </Row>
        <Row name="b" label="B">
          <Cell col="amount" title="b">
            3
          </Cell>
        </Row>
      </Row>
      <Row name="cash" label="Cash">
        <Cell col="amount">8</Cell>
      </Row>
    </Row>
  </Table>
);
const body = (element) => sketch(renderToString(element), 'body');

it.each(['rollUp', 'subtotals'])('totals nested rows with %s', (option) => {
  expect(body(<Assets outline {...{ [option]: true }} />)).toBe(
    'All | 4 | 8 / Bank | 2 | 4 / A | 1 | 2 / B | 3 | 6 / Cash | 8 | 16',
  );
  expect(body(<Assets {...{ [option]: true }} />)).toMatch(
    /Subtotal \| 2 \| 4 \/ Cash\(c2\) \| 8 \| 16 \/ Subtotal\(c2\) \| 4 \| 8$/,
  );
});

it("counts a group's own cell once", () => {
  expect(sketch(renderToString(<Assets outline rollUp own={12} />))).toMatch(
    /^All \| 6 \| 12 \/ Bank .* Total \| 6 \| 12$/,
  );
});

it('rolls up one section, around the cells that span a group', () => {
  const group = (
    <Row name="fruit">
      <Cell col="kind" header>
        Fruit
      </Cell>
      <Row name="fig">
        <Cell col="item">Fig</Cell>
        <Cell col="n">2</Cell>
      </Row>
    </Row>
  );
  expect(
    body(
      <Table cols={['kind', 'item', { name: 'n', total: 'sum' }]}>
        <Section rollUp>{group}</Section>
        <Section>{group}</Section>
      </Table>,
    ),
  ).toBe('Fruit(r2) | Fig | 2 / Subtotal | 2 / Fruit | Fig | 2');
});
