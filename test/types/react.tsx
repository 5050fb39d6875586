/** @jsxImportSource react */
import { createRef } from 'react';
import { Cell, Col, Rule, Table, typed } from 'spanwise/react';
import { InteractiveTable } from 'spanwise/react/interactive';

const T = typed<'a.b'>();

export const native = (
  <Table
    caption={<i>C</i>}
    ref={createRef<HTMLTableElement>()}
    data={[{ n: 1 }]}
    rowKey={({ n }) => n}
  >
    <Col name="n" width={40} cellProps={{ onClick: (event) => event.nativeEvent, 'data-x': 1 }} />
    <Cell row="r" col="n" ref={createRef<HTMLTableCellElement>()} onKeyDown={(event) => event.key}>
      <InteractiveTable data={[{ n: 1 }]} pageSize={5} />
    </Cell>
    <Rule content={(_, previous) => <b>{previous}</b>} />
    {/* @ts-expect-error: React takes no style string */}
    <Cell style="color: red" />
    {/* @ts-expect-error: spans are set on cells */}
    <Col name="n" cellProps={{ colSpan: 2 }} />
    {/* @ts-expect-error: misspelt */}
    <T.Cell col="a.c" />
  </Table>
);
