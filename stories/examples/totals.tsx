import { fromRows } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';

const numbers = [0, 1, 2].map((y) => [0, 1, 2, 3, 4, 5].map((x) => y * 6 + x));
const grid = fromRows([...numbers, []], { cols: [0, 1, 2, 3, 4, 5, 'total'] });

export default function Totals() {
  return (
    <Table grid={grid} className="spanwise ruled">
      <Rule at="last,*" value={(cell) => cell.row.sum()} style={{ fontWeight: 'bold' }} />
      <Rule at="*,last" value={(cell) => cell.col.sum()} style={{ fontWeight: 'bold' }} />
      <Rule
        at="last,last"
        value={({ row, col }) => row.sum() + col.sum()}
        style={{ color: '#b00' }}
      />
      <Rule at="even,odd" style={{ background: '#e4e4e4' }} />
      <Rule at="4,1" rowSpan={2} colSpan={2} />
    </Table>
  );
}
