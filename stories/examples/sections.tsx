import { Cell, Col, Row, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const MENU = { Starters: { Soup: 6, Salad: 7 }, Mains: { Risotto: 14, Trout: 18 } };

// The foot is written first, and still comes last.
export default function Sections() {
  return (
    <Table caption="Menu" className="spanwise">
      <Col name="dish" label="Dish" />
      <Col name="price" label="Price" />
      <Section type="foot">
        <Cell row="note" col="">
          Service is included.
        </Cell>
      </Section>
      {Object.entries(MENU).map(([course, dishes]) => (
        <Section key={course} name={course}>
          <Cell row="title" col="" header>
            {course}
          </Cell>
          {Object.entries(dishes).map(([dish, price]) => (
            <Row key={dish}>
              <Cell col="dish">{dish}</Cell>
              <Cell col="price">{price}</Cell>
            </Row>
          ))}
        </Section>
      ))}
    </Table>
  );
}
