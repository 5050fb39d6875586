import { Cell, Cols, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

export default function NumericSpans() {
  return (
    <Table className="spanwise spanwise-ruled">
      <Cols names={['a', 'b', 'c']} />
      <Section rows={[1, 2, 3]}>
        <Cell row={1} col="a" colSpan={2}>
          North
        </Cell>
        <Cell row={1} col="c" rowSpan={2}>
          East
        </Cell>
        <Cell row={3} col="b" colSpan={2}>
          South
        </Cell>
        <Cell row={2} col="a" rowSpan={2}>
          West
        </Cell>
      </Section>
    </Table>
  );
}
