import { Cell, Col, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

// Each phase says where it starts, and lasts until the next one does.
export default function OpenEnds() {
  return (
    <Table className="spanwise spanwise-ruled">
      {['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'].map((month) => (
        <Col key={month} name={month} label={month} width={56} />
      ))}
      <Row name="app" label="App">
        <Cell col="Jan" openEnd>
          Design
        </Cell>
        <Cell col="Mar" openEnd>
          Build
        </Cell>
        <Cell col="Jun" openEnd>
          Ship
        </Cell>
      </Row>
      <Row name="site" label="Site">
        <Cell col="Feb" openEnd>
          Design
        </Cell>
        <Cell col="May" openEnd>
          Build
        </Cell>
      </Row>
    </Table>
  );
}
