'use client';

import { useState } from 'react';
import { Cell, Col, Row, Table } from 'spanwise/react';

function Paid({ id }) {
  return (
    <Row>
      <Cell col="id">{id}</Cell>
      <Cell col="status">paid</Cell>
    </Row>
  );
}

export function Overdue({ id }) {
  const [reminders, setReminders] = useState(0);
  return (
    <Row>
      <Cell col="id">{id}</Cell>
      <Cell col="status">
        <button type="button" onClick={() => setReminders(reminders + 1)}>
          Remind
        </button>
      </Cell>
      <Cell col="reminders">{reminders}</Cell>
    </Row>
  );
}

const IdCol = () => <Col name="id" label="Order" />;

export function Orders() {
  const [ids, setIds] = useState([1, 2]);
  return (
    <>
      <button type="button" onClick={() => setIds([ids.length + 1, ...ids.toReversed()])}>
        Add
      </button>
      <Table id="orders">
        <IdCol />
        <Col name="status" label="Status" />
        <Col name="reminders" label="Reminders" total="sum" />
        {ids.map((id) => (id % 2 ? <Overdue key={id} id={id} /> : <Paid key={id} id={id} />))}
      </Table>
    </>
  );
}
