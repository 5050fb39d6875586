import { Col, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';
import { sales } from '../data/sales';

// The theme shades the class "even", which here goes to every other three rows.
export default function Classes() {
  return (
    <Table className="spanwise" lang="en">
      <Col name="city" />
      <Col name="product" />
      <Col name="units" cellProps={{ title: 'Units sold', style: { fontWeight: 'bold' } }} />
      <Section data={sales.slice(0, 9)} stripes={[null, null, null, 'even', 'even', 'even']} />
    </Table>
  );
}
