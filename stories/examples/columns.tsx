import { useState } from 'preact/hooks';
import { Cell, Col, Cols, Row, Table } from 'spanwise/preact';

export default function Columns() {
  const [on, set] = useState({ 'Prices first': false, 'Hide net': false, 'Hide small': false });
  return (
    <div className="stack">
      <div className="controls">
        {Object.entries(on).map(([name, checked]) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={checked}
              onChange={() => set({ ...on, [name]: !checked })}
            />{' '}
            {name}
          </label>
        ))}
      </div>
      <Table className="spanwise ruled">
        <Cols order={on['Prices first'] ? ['price'] : []}>
          <Col name="item" label="Item" width={160} />
          <Col name="price" label="Price">
            <Col name="net" label="Net" hidden={on['Hide net']} />
            <Col name="gross" label="Gross" />
          </Col>
        </Cols>
        <Row name="tea">
          <Cell col="item" header>
            Tea, small or large
          </Cell>
          <Row name="small" hidden={on['Hide small']}>
            <Cell col="price.net">2.50</Cell>
            <Cell col="price.gross">3.00</Cell>
          </Row>
          <Row name="large">
            <Cell col="price">on request</Cell>
          </Row>
        </Row>
      </Table>
    </div>
  );
}
