import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const entries = [
  { entry: 'Opening', amount: 500 },
  { entry: 'Rent', amount: -900 },
  { entry: 'Salary', amount: 2400 },
];

export default function RunningTotal() {
  return (
    <Table data={entries} cols={['entry', 'amount', 'balance']} className="spanwise">
      <Rule
        col="balance"
        value={({ row }) =>
          Number(row.previous?.value('balance') ?? 0) + Number(row.value('amount'))
        }
      />
      <Rule col="balance" when={(cell) => Number(cell.value) < 0} style={{ color: 'firebrick' }} />
    </Table>
  );
}
