import { Col, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { region: 'North', shop: 'Oslo', sold: '1250.50' },
  { region: 'North', shop: 'Umeå', sold: '700' },
  { region: 'South', shop: 'Rome', sold: '980.25' },
];

export default function ShopSales() {
  return (
    <Table data={sales} rowKey="shop" groupBy="region" className="spanwise">
      <Col name="shop" render={(shop: string) => <a href={`#${shop}`}>{shop}</a>} />
      <Col name="sold" format={{ style: 'currency', currency: 'EUR' }} total="sum" />
    </Table>
  );
}
