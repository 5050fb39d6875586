import { Cell, Col, Cols, Row, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const HOURS = {
  morning: ['09:00', '10:00', '11:00'],
  noon: ['12:00'],
  afternoon: ['13:00', '14:00', '15:00'],
};

const gap = { borderInlineStart: '4px solid var(--spanwise-paper)' };
const centred = { textAlign: 'center', verticalAlign: 'middle' };
const talk = { ...gap, background: '#e3effc' };
const workshop = { ...gap, background: '#e2f4e4' };
const plenary = { ...gap, ...centred, background: '#fdf0c9', fontWeight: 600 };
const pause = { ...centred, color: 'var(--spanwise-muted)' };

export default function Timetable() {
  return (
    <Table
      caption="Typography days"
      className="spanwise"
      style={{ minWidth: '44rem', tableLayout: 'fixed' }}
      corner="Time"
      scroll
    >
      <Cols>
        <Col name="thu" label="Thursday">
          <Col name="hall" label="Hall" width={170} />
          <Col name="studio" label="Studio" width={170} />
        </Col>
        <Col name="fri" label="Friday">
          <Col name="hall" label="Hall" width={170} />
          <Col name="studio" label="Studio" width={170} />
        </Col>
      </Cols>
      <Section>
        {Object.entries(HOURS).flatMap(([part, hours]) =>
          hours.map((hour) => <Row key={hour} name={[part, hour]} label={hour} />),
        )}
        <Cell row="morning.09:00" col="thu" style={plenary}>
          Opening: five centuries of tables
        </Cell>
        <Cell row="morning.10:00" col="thu.hall" style={talk}>
          Tabular figures
        </Cell>
        <Cell row="morning.11:00" col="thu.hall" style={talk}>
          Rules and white space
        </Cell>
        <Cell row="morning.10:00" rowThrough="morning.11:00" col="thu.studio" style={workshop}>
          Setting a timetable
        </Cell>
        <Cell row="morning.09:00" rowThrough="morning.10:00" col="fri.hall" style={talk}>
          Tables for screen readers
        </Cell>
        <Cell row="morning.11:00" col="fri.hall" style={talk}>
          Right to left
        </Cell>
        <Cell row="morning" col="fri.studio" style={workshop}>
          Letterpress
        </Cell>
        <Cell row="noon" col="" style={pause}>
          Lunch
        </Cell>
        <Cell row="afternoon" col="thu.studio" style={workshop}>
          An annual report in a day
        </Cell>
        <Cell row="afternoon.13:00" col="thu.hall" style={talk}>
          Small screens
        </Cell>
        <Cell row="afternoon.15:00" col="thu.hall" style={talk}>
          Lightning talks
        </Cell>
        <Cell row="afternoon.13:00" col="fri.hall" openEnd style={talk}>
          Colour that reads
        </Cell>
        <Cell row="afternoon.14:00" rowThrough="afternoon.15:00" col="fri" style={plenary}>
          Closing panel
        </Cell>
      </Section>
    </Table>
  );
}
