import { Col } from 'spanwise/react';
import { InteractiveTable } from 'spanwise/react/interactive';

export const dynamic = 'force-dynamic';

export default function Page() {
  return (
    <InteractiveTable data={[{ a: 1 }]}>
      <Col name="a" />
    </InteractiveTable>
  );
}
