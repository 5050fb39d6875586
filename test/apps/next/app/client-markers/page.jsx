import { Table } from 'spanwise/react';
import { Overdue } from '../orders';

export const dynamic = 'force-dynamic';

export default function Page() {
  return (
    <Table>
      <Overdue id={1} />
    </Table>
  );
}
