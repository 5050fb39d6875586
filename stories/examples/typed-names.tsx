import { typed } from 'spanwise/preact';
import 'spanwise/style.css';

const names = ['name', 'size.width', 'size.height'] as const;

// With these, col="size.widht" does not compile.
const { Table, Cols, Row, Cell } = typed<(typeof names)[number]>();

export default function TypedNames() {
  return (
    <Table className="spanwise spanwise-ruled">
      <Cols names={names} />
      <Row name="a4">
        <Cell col="name" header>
          A4
        </Cell>
        <Cell col="size.width">210 mm</Cell>
        <Cell col="size.height">297 mm</Cell>
      </Row>
      <Row name="custom">
        <Cell col="name" header>
          Custom
        </Cell>
        <Cell col="size">any size</Cell>
      </Row>
    </Table>
  );
}
