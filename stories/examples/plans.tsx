import { Cell, Col, Note, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const euros = { style: 'currency', currency: 'EUR' } as const;

export default function Plans() {
  return (
    <Table
      caption="Hosting plans"
      subtitle="Prices for one month"
      noteMarks="symbols"
      className="spanwise"
    >
      <Col name="solo" label="Solo" align="center" />
      <Col name="team" label="Team" align="center" />
      <Col name="scale" label="Scale" align="center" />
      <Row name="price" label="Price" format={euros}>
        <Cell col="solo">{4.5}</Cell>
        <Cell col="team">{19}</Cell>
        <Cell col="scale">On request</Cell>
      </Row>
      <Row name="storage" label="Storage" format={{ style: 'unit', unit: 'gigabyte' }}>
        <Cell col="solo">{20}</Cell>
        <Cell col="team">{250}</Cell>
        <Cell col="scale" format={{ style: 'unit', unit: 'terabyte' }}>
          {2}
        </Cell>
      </Row>
      <Row name="support" label="Support">
        <Cell col="solo">Forum</Cell>
        <Cell col="team" colThrough="scale">
          Phone and e-mail
        </Cell>
      </Row>
      <Note row="price" col="team">
        For up to ten people.
      </Note>
      <Note row="storage">Backups do not count.</Note>
    </Table>
  );
}
