import { Cell, Cols, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

export default function Fruit() {
  return (
    <Table caption="Fruit" className="spanwise">
      <Cols names={['name', 'info.color', 'info.price']} />
      <Section type="head">
        <Cell row="head" col="name" header>
          Name
        </Cell>
        <Cell row="head" col="info" header>
          Details
        </Cell>
      </Section>
      <Cell row="kiwi" col="name" header>
        Kiwi
      </Cell>
      <Cell row="kiwi.about" col="info">
        Furry outside.
      </Cell>
      <Cell row="kiwi.facts" col="info.color">
        green
      </Cell>
      <Cell row="kiwi.facts" col="info.price">
        40 cent
      </Cell>
    </Table>
  );
}
