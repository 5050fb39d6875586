import { lookup, positionClasses } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';

const checks = ['passed', 'failed', 'passed', 'passed'].map((result, index) => ({
  batch: `B${index + 1}`,
  result,
}));

export default function Positions() {
  return (
    <Table data={checks} className="spanwise" rules={[positionClasses({ cells: false })]}>
      <Rule col="result" className={lookup({ failed: 'loss' })} />
      <Rule at="first,last" className="mark" content={(_, previous) => <>{previous} (latest)</>} />
    </Table>
  );
}
