import { useState } from 'preact/hooks';
import { Cell, Col, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

function Item({ fruit }: { fruit: string }) {
  const [count, setCount] = useState(1);
  return (
    <Row label={fruit}>
      <Cell col="count">{count}</Cell>
      <Cell col="more">
        <button type="button" onClick={() => setCount(count + 1)}>
          One more
        </button>
      </Cell>
    </Row>
  );
}

export default function Basket() {
  return (
    <Table corner="Fruit" className="spanwise">
      <Col name="count" label="Count" total="sum" />
      <Col name="more" label="Change" />
      {['Kiwi', 'Lime'].map((fruit) => (
        <Item key={fruit} fruit={fruit} />
      ))}
    </Table>
  );
}
