import { Cell, Table } from 'spanwise/react';
import { InteractiveTable } from 'spanwise/react/interactive';
import { Orders } from './orders';

const Note = ({ col }) => (
  <Cell row="r" col={col}>
    server {col}
  </Cell>
);

export default function Page() {
  const data = Array.from({ length: 300 }, (_, n) => ({ name: <b>Name {(n * 7) % 300}</b> }));
  return (
    <main>
      <Table id="server">
        <Note col="a" />
        <Note col="b" />
      </Table>
      <Orders />
      <InteractiveTable id="names" data={data} pageSize={2} sortable filterable />
    </main>
  );
}
