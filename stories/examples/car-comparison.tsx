import { matrix, treeFromAdjacency, treeFromPaths } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

// Three tables, as a database returns them. The cars are made up.
const cars = [
  { id: 1, parent: null, name: 'Wren' },
  { id: 2, parent: 1, name: 'City' },
  { id: 3, parent: 1, name: 'Touring' },
  { id: 4, parent: null, name: 'Heron' },
  { id: 5, parent: 4, name: 'Estate' },
  { id: 6, parent: 5, name: 'Standard' },
  { id: 7, parent: 5, name: 'Long range' },
  { id: 8, parent: 4, name: 'Coupé' },
];
const features = [
  { path: 'drive', title: 'Drive' },
  { path: 'drive/power', title: 'Power' },
  { path: 'drive/wheels', title: 'Driven wheels' },
  { path: 'battery', title: 'Battery' },
  { path: 'battery/size', title: 'Capacity' },
  { path: 'battery/range', title: 'Range' },
  { path: 'warranty', title: 'Warranty' },
];
// A value on an inner node holds for every car below it.
const facts = {
  power: { 2: '70 kW', 3: '110 kW', 5: '160 kW', 8: '250 kW' },
  wheels: { 1: 'Front', 6: 'Rear', 7: 'All', 8: 'All' },
  size: { 1: '44 kWh', 6: '62 kWh', 7: '88 kWh', 8: '88 kWh' },
  range: { 2: '340 km', 3: '315 km', 6: '420 km', 7: '590 km', 8: '520 km' },
  warranty: { 1: '5 years', 4: '7 years' },
};

const comparison = matrix({
  rows: treeFromPaths(features, { path: 'path', label: 'title' }),
  cols: treeFromAdjacency(cars, { id: 'id', parent: 'parent', label: 'name' }),
  values: Object.entries(facts).flatMap(([feature, byCar]) =>
    Object.entries(byCar).map(([car, value]) => [feature, car, value]),
  ),
  rules: [
    { style: { textAlign: 'center', borderInlineStart: '1px solid var(--spanwise-hairline)' } },
    { section: 'head', style: { textAlign: 'center' } },
  ],
});

export default function CarComparison() {
  return (
    <Table
      grid={comparison}
      id="cars"
      caption="Compare models"
      className="spanwise"
      linkHeaders
      scroll
    />
  );
}
