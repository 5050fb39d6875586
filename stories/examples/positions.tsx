import { lookup, positionClasses } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const checks = ['passed', 'failed', 'passed', 'passed'].map((result, index) => ({
  batch: `B${index + 1}`,
  result,
}));

export default function Positions() {
  return (
    <Table data={checks} className="spanwise" rules={[positionClasses({ cells: false })]}>
      <Rule col="result" style={lookup({ failed: { color: 'firebrick' } })} />
      <Rule
        at="first,last"
        style={{ fontWeight: 'bold' }}
        content={(_, previous) => <>{previous} (latest)</>}
      />
    </Table>
  );
}
