import { dataBars } from 'spanwise';
import { Col, Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const results = [420, -130, 260, 610].map((profit, index) => ({
  quarter: `Q${index + 1}`,
  profit,
}));

export default function DataBars() {
  return (
    <Table data={results} className="spanwise">
      <Col name="quarter" header />
      <Col name="profit" width={240} total="sum" />
      <Rule {...dataBars({ col: 'profit' })} />
    </Table>
  );
}
