import { Col, Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const months = [
  { month: 'May', income: 900, costs: 400 },
  { month: 'June', income: 300, costs: 450 },
];

export default function Profit() {
  return (
    <Table data={months} className="spanwise">
      <Col name="month" />
      <Col name="profit" total="sum" />
      <Col name="balance" />
      <Rule<(typeof months)[0]>
        col="profit"
        value={({ record }) => record!.income - record!.costs}
      />
      <Rule
        col="balance"
        section="body"
        value={({ row }) =>
          Number(row.value('profit')) + Number(row.previous?.value('balance') ?? 0)
        }
      />
      <Rule col="profit" when={(cell) => Number(cell.value) < 0} style={{ color: 'crimson' }} />
      <Rule at="last,last" content={(_, previous) => <b>{previous}</b>} />
    </Table>
  );
}
