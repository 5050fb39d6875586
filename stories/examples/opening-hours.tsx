import { Cell, Col, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

export default function OpeningHours() {
  return (
    <Table corner="Shop" className="spanwise">
      <Col name="week" label="Monday to Friday" />
      <Col name="weekend" label="Weekend">
        <Col name="sat" label="Saturday" />
        <Col name="sun" label="Sunday" />
      </Col>
      <Row name="oslo" label="Oslo">
        <Cell col="week">9 to 18</Cell>
        <Row name="harbour" label="Harbour">
          <Cell col="weekend.sat">10 to 16</Cell>
          <Cell col="weekend.sun">12 to 16</Cell>
        </Row>
        <Row name="station" label="Station">
          <Cell col="weekend">Closed</Cell>
        </Row>
      </Row>
    </Table>
  );
}
