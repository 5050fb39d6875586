import { Table } from 'spanwise/preact';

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
