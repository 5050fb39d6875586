import { Col, Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { euros, sales } from '../data/sales';

export default function SalesReport() {
  return (
    <Table data={sales} groupBy="region" caption="Sales by region" className="spanwise" scroll>
      <Col name="city" merge />
      <Col name="product" />
      <Col name="sold" total="sum">
        <Col name="units" field="units" />
        <Col name="revenue" field="revenue" format={euros} />
      </Col>
    </Table>
  );
}
