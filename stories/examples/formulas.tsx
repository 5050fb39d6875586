import type { CellView } from 'spanwise';
import { Cell, Col, Cols, Row, Rule, Section, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const money: Intl.NumberFormatOptions = {
  style: 'currency',
  currency: 'USD',
  currencySign: 'accounting',
  maximumFractionDigits: 0,
};

function Item({ label, amounts }: { label: string; amounts: [number, number] }) {
  return (
    <Row name={[label]} label={label}>
      <Cell col="year.2026" value={amounts[0]} />
      <Cell col="year.2025" value={amounts[1]} />
    </Row>
  );
}

const change = ({ row }: CellView) =>
  Number(row.value('year.2026')) / Number(row.value('year.2025')) - 1;

export default function IncomeStatement() {
  return (
    <Table caption="Income statement, in thousands" className="spanwise" scroll>
      <Cols>
        <Col name="year" label="Year ended 31 December" format={money}>
          <Col name="2026" label="2026" />
          <Col name="2025" label="2025" />
        </Col>
        <Col
          name="change"
          label="Change"
          format={{ style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' }}
        />
      </Cols>
      <Section>
        <Row name="revenue" label="Revenue">
          <Item label="Products" amounts={[48_210, 41_880]} />
          <Item label="Services" amounts={[17_460, 18_125]} />
          <Row name="sum" label="Total revenue" total />
        </Row>
        <Row name="costs" label="Expenses">
          <Item label="Cost of sales" amounts={[-29_340, -27_015]} />
          <Item label="Research" amounts={[-9_875, -8_460]} />
          <Item label="Sales and administration" amounts={[-12_130, -12_790]} />
          <Row name="sum" label="Total expenses" total />
        </Row>
        <Row name="tax" label="Income tax">
          <Cell col="year.2026" value={-3_008} />
          <Cell col="year.2025" value={-2_465} />
        </Row>
      </Section>
      <Section type="foot">
        <Row name="net" label="Net income" total />
      </Section>
      <Rule row="revenue.sum" col="year" value={(cell) => cell.col.sum('revenue')} />
      <Rule row="costs.sum" col="year" value={(cell) => cell.col.sum('costs')} />
      <Rule row="net" col="year" value={(cell) => cell.col.sum()} />
      <Rule col="change" value={change} />
      <Rule col="change" when={(cell) => Number(cell.value) < 0} style={{ color: 'firebrick' }} />
    </Table>
  );
}
