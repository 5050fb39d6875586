import { DndContext } from '@dnd-kit/core';
import { arrayMove, SortableContext, useSortable } from '@dnd-kit/sortable';
import styled from '@emotion/styled';
import {
  Table as MuiTable,
  TableBody,
  TableCell,
  TableFooter,
  TableHead,
  TableRow,
} from '@mui/material';
import { useEffect, useRef, useState } from 'react';
import { Cell, Col, Row, Table } from 'spanwise/react';

const mui = {
  table: MuiTable,
  thead: TableHead,
  tbody: TableBody,
  tfoot: TableFooter,
  tr: TableRow,
  th: TableCell,
  td: TableCell,
};

const Amount = styled(Cell)({ color: 'rgb(0, 90, 0)' });

function Order({ id }) {
  const { setNodeRef, listeners, transform } = useSortable({ id });
  const [count, setCount] = useState(1);
  const [note, setNote] = useState(null);
  const input = useRef(null);
  const editing = note !== null;
  useEffect(() => {
    if (editing) input.current.focus();
  }, [editing]);
  return (
    <Row ref={setNodeRef} style={{ translate: `0 ${transform?.y ?? 0}px` }}>
      <Cell col="id" header {...listeners}>
        {id}
      </Cell>
      <Amount col="count" onClick={() => setCount(count + 1)}>
        {count}
      </Amount>
      <TableCell component={Cell} col="note" onClick={() => setNote(note ?? '')}>
        {editing ? (
          <input
            ref={input}
            aria-label="Note"
            value={note}
            onChange={(event) => setNote(event.target.value)}
          />
        ) : (
          'Edit'
        )}
      </TableCell>
    </Row>
  );
}

export function Orders() {
  const [ids, setIds] = useState(['Kiwi', 'Lime', 'Plum']);
  const move = ({ active, over }) =>
    setIds(arrayMove(ids, ids.indexOf(active.id), ids.indexOf(over.id)));
  return (
    <DndContext onDragEnd={move}>
      <SortableContext items={ids}>
        <Table id="orders" components={mui}>
          <Col name="id" label="Fruit" />
          <Col name="count" label="Count" total="sum" />
          <Col name="note" label="Note" />
          {ids.map((id) => (
            <Order key={id} id={id} />
          ))}
        </Table>
      </SortableContext>
    </DndContext>
  );
}
