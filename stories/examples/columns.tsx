import { useState } from 'preact/hooks';
import { Cell, Col, Cols, Row, Table } from 'spanwise/preact';
import 'spanwise/style.css';

export default function Columns() {
  const [on, set] = useState({ 'Prices first': false, 'Hide net': false, 'Hide small': false });
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem 1rem' }}>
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
      <Table className="spanwise spanwise-ruled">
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
