import { fromRows } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const item = [null, 'money', 'share'];
const budget = fromRows([['Rent', 900], ['Food', 420], ['Travel', 180], ['Total']], {
  head: ['Item', 'Cost', 'Share'],
  kinds: [item, item, item, [null, 'sum', 'share']],
  rowHeaders: true,
});
const dollars: Intl.NumberFormatOptions = { style: 'currency', currency: 'USD' };

export default function Kinds() {
  return (
    <Table grid={budget} className="spanwise">
      <Rule kind="money" format={dollars} />
      <Rule
        kind="sum"
        value={(cell) => cell.col.sum()}
        format={dollars}
        style={{ fontWeight: 'bold' }}
      />
      <Rule
        kind="share"
        value={({ row, table }) => Number(row.value(1)) / table.col('1').sum()}
        format={{ style: 'percent' }}
      />
    </Table>
  );
}
