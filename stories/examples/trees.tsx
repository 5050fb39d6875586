import { treeFromNestedSets } from 'spanwise';
import { Cell, Col, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const categories = [
  { id: 1, title: 'Furniture', lft: 1, rgt: 6 },
  { id: 2, title: 'Chairs', lft: 2, rgt: 3 },
  { id: 3, title: 'Desks', lft: 4, rgt: 5 },
  { id: 4, title: 'Lamps', lft: 7, rgt: 8 },
];
const tree = treeFromNestedSets(categories, {
  id: 'id',
  left: 'lft',
  right: 'rgt',
  label: 'title',
});

// Cells address the nodes by id.
export default function Trees() {
  return (
    <Table className="spanwise" corner="Category">
      <Col name="stock" label="In stock" />
      <Col name="delivery" label="Delivery" />
      <Section tree={tree}>
        <Cell row={2} col="stock">
          48
        </Cell>
        <Cell row={3} col="stock">
          7
        </Cell>
        <Cell row={1} col="delivery">
          By lorry
        </Cell>
        <Cell row={4} col="stock">
          130
        </Cell>
        <Cell row={4} col="delivery">
          By post
        </Cell>
      </Section>
    </Table>
  );
}
