import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

export default function NoRecords() {
  return (
    <Table
      data={[]}
      cols={['invoice', 'dueDate', 'amount']}
      empty="Nothing is overdue."
      className="spanwise"
    />
  );
}
