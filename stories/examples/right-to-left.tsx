import { Col, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { city: 'القاهرة', first: 1200, second: 1350 },
  { city: 'عمّان', first: 860, second: 910 },
];

export default function RightToLeft() {
  return (
    <div dir="rtl" lang="ar">
      <Table data={sales} locale="ar-EG" totalLabel="المجموع" className="spanwise">
        <Col name="city" label="المدينة" header />
        <Col name="sales" label="المبيعات" total="sum" format={{ useGrouping: true }}>
          <Col name="first" field="first" label="الربع الأول" />
          <Col name="second" field="second" label="الربع الثاني" />
        </Col>
      </Table>
    </div>
  );
}
