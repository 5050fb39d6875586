import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const sales = [
  { shop: 'Oslo', sold: { may: 20, june: 30 } },
  { shop: 'Umeå', sold: { may: 10, june: 15 } },
  { shop: 'Rome', sold: { may: 60, june: 45 } },
];

export default function OwnColours() {
  return (
    <Table
      data={sales}
      rowHeaders
      stripes
      scroll="Sales by month"
      className="spanwise spanwise-sticky-head spanwise-sticky-stub"
      style={{ '--spanwise-tint': 'color-mix(in srgb, royalblue 14%, Canvas)' }}
    />
  );
}
