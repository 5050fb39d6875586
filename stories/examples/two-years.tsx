import { Col, Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const items = [
  { part: 'Revenue', item: 'Products', 2026: 48_210, 2025: 41_880 },
  { part: 'Revenue', item: 'Services', 2026: 17_460, 2025: 18_125 },
  { part: 'Expenses', item: 'Cost of sales', 2026: -29_340, 2025: -27_015 },
  { part: 'Expenses', item: 'Research', 2026: -9_875, 2025: -8_460 },
  { part: 'Expenses', item: 'Sales and administration', 2026: -12_130, 2025: -12_790 },
  { part: 'Expenses', item: 'Income tax', 2026: -3_008, 2025: -2_465 },
];

export default function IncomeStatement() {
  return (
    <Table
      caption="Income statement, in thousands"
      className="spanwise"
      data={items}
      groupBy="part"
      rowHeaders={({ item }) => item}
      corner={null}
      totalLabel="Net income"
      numberFormat={{
        style: 'currency',
        currency: 'USD',
        currencySign: 'accounting',
        maximumFractionDigits: 0,
      }}
      outline
      scroll
    >
      <Col name="2026" total="sum" alignDecimals />
      <Col name="2025" total="sum" alignDecimals />
      <Col
        name="change"
        format={{ style: 'percent', minimumFractionDigits: 1, signDisplay: 'exceptZero' }}
      />
      <Rule
        col="change"
        value={({ row }) => Number(row.value('2026')) / Number(row.value('2025')) - 1}
      />
      <Rule col="change" when={(cell) => Number(cell.value) < 0} style={{ color: 'firebrick' }} />
    </Table>
  );
}
