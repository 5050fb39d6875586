import { useState } from 'preact/hooks';
import { Cell, Col, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

// Rows are keyed by name, so what you type moves with its row.
export default function Inputs() {
  const [days, setDays] = useState(['Monday', 'Tuesday', 'Wednesday']);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <Table className="spanwise" corner="Day">
        <Col name="note" label="Note" />
        {days.map((day) => (
          <Row key={day} name={day} label={day}>
            <Cell col="note">
              <input aria-label={`Note for ${day}`} />
            </Cell>
          </Row>
        ))}
      </Table>
      <button type="button" onClick={() => setDays(days.toReversed())}>
        Reverse the rows
      </button>
    </div>
  );
}
