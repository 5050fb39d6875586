import { Col, Section, Table } from 'spanwise/preact';
import { sales } from '../data/sales';

export default function Classes() {
  return (
    <Table className="spanwise" lang="en">
      <Col name="city" />
      <Col name="product" />
      <Col name="units" className="mark" cellProps={{ title: 'Units sold' }} />
      <Section data={sales.slice(0, 9)} stripes={[null, null, null, 'even', 'even', 'even']} />
    </Table>
  );
}
