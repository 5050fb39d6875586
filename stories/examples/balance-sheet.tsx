import { Col, Note, Table } from 'spanwise/preact';
import 'spanwise/style.css';

const entry = (side: string, term: string, item: string, now: number, before: number) => ({
  side,
  term,
  item,
  2026: now,
  2025: before,
});

const entries = [
  entry('Assets', 'Current', 'Cash', 12.4, 9.75),
  entry('Assets', 'Current', 'Receivables', 8.25, 7),
  entry('Assets', 'Long-term', 'Buildings', 41, 39.5),
  entry('Assets', 'Long-term', 'Depreciation', -11.5, -9.25),
  entry('Liabilities', 'Current', 'Payables', -6.15, -5.5),
  entry('Liabilities', 'Long-term', 'Loans', -18, -20),
];

export default function BalanceSheet() {
  return (
    <Table
      caption="Balance sheet"
      className="spanwise"
      data={entries}
      rowKey="item"
      groupBy={['side', 'term']}
      rowHeaders={({ item }) => item}
      corner="At 31 December"
      totalLabel="Net assets"
      numberFormat={{ style: 'currency', currency: 'EUR', currencySign: 'accounting' }}
      outline
    >
      <Col name="2026" total="sum" alignDecimals />
      <Col name="2025" total="sum" alignDecimals />
      <Note section="caption">In millions.</Note>
      <Note col="2026">Not yet audited.</Note>
      <Note row="Assets.Long-term.Buildings">At cost.</Note>
      <Note row="Assets.Current.Receivables" col="2025">
        Restated.
      </Note>
      <Note row="Liabilities.Current.Payables" col="2025">
        Restated.
      </Note>
      <Note>Source: the company's books.</Note>
    </Table>
  );
}
