import { Col, Table } from 'spanwise/preact';
import 'spanwise/style.css';

// Amounts come as text, as database drivers deliver decimals.
const payments = [
  { at: '2026-03-01T23:30:00Z', amount: '1250.10' },
  { at: '2026-03-14T08:05:00Z', amount: '0.20' },
];

export default function Formats() {
  return (
    <Table
      data={payments}
      locale="de-DE"
      timeZone="Europe/Berlin"
      totalLabel="Summe"
      lang="de"
      className="spanwise"
    >
      <Col name="at" label="Zeit" format={{ dateStyle: 'long', timeStyle: 'short' }} />
      <Col
        name="amount"
        label="Betrag"
        format={{ style: 'currency', currency: 'EUR' }}
        total="sum"
      />
    </Table>
  );
}
