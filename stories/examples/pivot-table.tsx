import { PivotTable } from 'spanwise/preact/pivot';
import 'spanwise/style.css';
import strikes from '../data/strike-reports.json';

const dollars = { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } as const;

export default function Strikes() {
  return (
    <PivotTable
      caption="Wildlife strikes in a sample of FAA reports"
      data={strikes}
      fields={[
        'state',
        'airport',
        'species',
        { name: 'size', order: ['Small', 'Medium', 'Large'] },
        'phase',
        { name: 'time', label: 'Time of day', order: ['Dawn', 'Day', 'Dusk', 'Night'] },
        { name: 'year', field: 'date', by: 'year' },
        { name: 'quarter', field: 'date', by: 'quarter' },
      ]}
      values={[
        { name: 'strikes' },
        { field: 'cost', format: dollars },
        { field: 'speed', aggregate: 'median', label: 'Median knots' },
        {
          name: 'costPerStrike',
          calculate: ({ cost, strikes }) => cost / strikes,
          format: dollars,
        },
      ]}
      defaultState={{
        rows: ['size', 'time'],
        cols: ['year', 'quarter'],
        values: ['strikes', 'cost'],
        filters: { phase: { not: ['Taxi'] } },
        open: [{ size: 'Large' }],
      }}
    />
  );
}
