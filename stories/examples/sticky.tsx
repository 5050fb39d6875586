import { matrix } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const tree = (groups: string[], names: string[]) =>
  groups.map((group) => ({
    name: group,
    children: names.map((label) => ({ name: `${group} ${label}`, label })),
  }));

const orders = matrix({
  rows: tree(
    ['North', 'South', 'East', 'West', 'Online', 'Export'],
    ['Chairs', 'Desks', 'Lamps', 'Shelves and cabinets', 'Rugs'],
  ),
  cols: tree(['2020', '2021', '2022', '2023', '2024', '2025', '2026'], ['Q1', 'Q2', 'Q3', 'Q4']),
  values: (row, col) =>
    [...`${row.name}${col.name}`].reduce(
      (hash, char) => (hash * 131 + char.charCodeAt(0)) % 9973,
      7,
    ),
  format: { useGrouping: true },
});

export default function Sticky() {
  return (
    <Table
      grid={orders}
      corner="Orders"
      scroll="Orders by quarter"
      className="spanwise spanwise-sticky-head spanwise-sticky-stub"
    />
  );
}
