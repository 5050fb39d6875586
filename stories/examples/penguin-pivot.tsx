import { useState } from 'preact/hooks';
import { pivot } from 'spanwise';
import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import penguins from '../data/penguins.json';

type Key = 'species' | 'island' | 'sex';

const AXES = [
  'species, island',
  'island, species',
  'species',
  'island',
  'sex',
  'sex, species',
  'none',
];
const CHOICES = {
  Rows: AXES,
  Columns: AXES,
  Value: ['bodyMass', 'flipperLength'],
  Aggregate: ['mean', 'median', 'min', 'max', 'count'],
};

const fieldsOf = (axis: string) =>
  (axis === 'none' ? [] : (axis.split(', ') as Key[])).map((field) => ({
    field,
    labels: { '(missing)': 'Unknown' },
  }));

export default function PenguinPivot() {
  const [chosen, choose] = useState({
    Rows: 'species, island',
    Columns: 'sex',
    Value: 'bodyMass',
    Aggregate: 'mean',
  });
  const grid = pivot(penguins, {
    rows: fieldsOf(chosen.Rows),
    cols: fieldsOf(chosen.Columns),
    values: [
      {
        field: chosen.Value as 'bodyMass',
        aggregate: chosen.Aggregate as 'mean',
        format: { maximumFractionDigits: 0 },
      },
    ],
    totals: true,
    subtotals: true,
    sortGroups: true,
  });
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem 1rem' }}>
        {Object.entries(CHOICES).map(([name, options]) => (
          <label key={name}>
            {name}{' '}
            <select
              value={chosen[name as keyof typeof chosen]}
              onChange={(event) => choose({ ...chosen, [name]: event.currentTarget.value })}
            >
              {options.map((option) => (
                <option key={option}>{option}</option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <InteractiveTable
        grid={grid}
        caption="Palmer penguins"
        className="spanwise"
        style={{ width: '100%' }}
        foldable
        sortable
        scroll
      />
      <p style={{ maxWidth: '40rem', margin: 0, fontSize: '0.8125rem' }}>
        Body mass in grams, flipper length in millimetres. Data collected by Dr. Kristen Gorman and
        the Palmer Station Antarctica LTER (CC0).
      </p>
    </div>
  );
}
