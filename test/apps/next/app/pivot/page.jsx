import { stateFromParams } from 'spanwise/pivot';
import { PivotTable } from 'spanwise/react/pivot';

const sales = [
  { region: 'North', product: 'Chairs', units: 1 },
  { region: 'North', product: 'Desks', units: 2 },
  { region: 'South', product: 'Chairs', units: 4 },
];

export default async function Page({ searchParams }) {
  return <PivotTable data={sales} defaultState={stateFromParams(await searchParams)} />;
}
