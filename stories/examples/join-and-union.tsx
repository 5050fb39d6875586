import { fromRecords, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const byCity = <Row extends { city: string }>(records: Row[], field: string) =>
  fromRecords(records, {
    rowKey: ({ city }) => city,
    rowHeaders: ({ city }) => city,
    cols: [{ name: field, total: 'sum' }],
  });

const north = byCity([{ city: 'Oslo', staff: 12 }], 'staff');
const south = byCity([{ city: 'Naples', staff: 7 }], 'staff');
const shops = byCity(
  [
    { city: 'Naples', shops: 2 },
    { city: 'Dublin', shops: 1 },
  ],
  'shops',
);

export default function JoinAndUnion() {
  return <Table grid={query(north).union(south).join(shops)} corner="City" className="spanwise" />;
}
