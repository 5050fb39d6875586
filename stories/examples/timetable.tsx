import { Cell, Col, Cols, Row, Section, Table } from 'spanwise/preact';

const HOURS = {
  morning: ['09:00', '10:00', '11:00'],
  noon: ['12:00'],
  afternoon: ['13:00', '14:00', '15:00'],
};

export default function Timetable() {
  return (
    <Table caption="Typography days" className="spanwise timetable" corner="Time" scroll>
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
        <Cell row="morning.09:00" col="thu" className="plenary">
          Opening: five centuries of tables
        </Cell>
        <Cell row="morning.10:00" col="thu.hall" className="talk">
          Tabular figures
        </Cell>
        <Cell row="morning.11:00" col="thu.hall" className="talk">
          Rules and white space
        </Cell>
        <Cell row="morning.10:00" col="thu.studio" rowSpan={2} className="workshop">
          Setting a timetable
        </Cell>
        <Cell row="morning.09:00" col="fri.hall" rowSpan={2} className="talk">
          Tables for screen readers
        </Cell>
        <Cell row="morning.11:00" col="fri.hall" className="talk">
          Right to left
        </Cell>
        <Cell row="morning" col="fri.studio" className="workshop">
          Letterpress
        </Cell>
        <Cell row="noon" col="" className="pause">
          Lunch
        </Cell>
        <Cell row="afternoon" col="thu.studio" className="workshop">
          An annual report in a day
        </Cell>
        <Cell row="afternoon.13:00" col="thu.hall" className="talk">
          Small screens
        </Cell>
        <Cell row="afternoon.15:00" col="thu.hall" className="talk">
          Lightning talks
        </Cell>
        <Cell row="afternoon.13:00" col="fri.hall" openEnd className="talk">
          Colour that reads
        </Cell>
        <Cell row="afternoon.14:00" col="fri" rowSpan={2} className="plenary">
          Closing panel
        </Cell>
      </Section>
    </Table>
  );
}
