import { fromRows } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const visitors = fromRows(
  [
    ['Museum', 410, 380, 455, 620],
    ['Garden', 120, 340, 515, 160],
    ['Library', 275, 230, 190, 305],
    ['Total'],
  ],
  { head: ['Visitors', 'Q1', 'Q2', 'Q3', 'Q4', 'Year'], rowHeaders: true },
);
const bold = { fontWeight: 'bold' };

// A position is "column,row". The corner is the sum of the years above it.
export default function Totals() {
  return (
    <Table grid={visitors} className="spanwise" numberFormat={{}}>
      <Rule at="last,*" value={(cell) => cell.row.sum()} style={bold} />
      <Rule at="1-5,last" value={(cell) => cell.col.sum()} style={bold} />
    </Table>
  );
}
