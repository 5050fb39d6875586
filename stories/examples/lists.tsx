import { fromRows } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const scores = fromRows(
  [
    [11, 11],
    [7, 11, 9],
    [11, 5, 11],
  ],
  {
    caption: 'Points in each game',
    head: ['First', 'Second', 'Third'],
    rowHeaders: ['Quarter-final', 'Semi-final', 'Final'],
  },
);

export default function Lists() {
  return <Table grid={scores} className="spanwise" />;
}
