import { fromRecords, query } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const box = fromRecords([{ size: { width: 40, height: 25 }, weight: 3 }]);

// A group that the new order parts gets a header for each piece.
export default function Select() {
  return (
    <Table grid={query(box).select(['size.width', 'weight', 'size.height'])} className="spanwise" />
  );
}
