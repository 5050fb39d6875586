import { Col, Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

export default function Merge() {
  return (
    <Table data={sales.slice(0, 9)} className="spanwise">
      <Col name="region" merge header />
      <Col name="city" merge />
      <Col name="product" />
    </Table>
  );
}
