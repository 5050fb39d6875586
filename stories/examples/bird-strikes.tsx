import { useState } from 'preact/hooks';
import { pivot } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import 'spanwise/style.css';
import strikes from '../data/bird-strikes.json';

type Strike = (typeof strikes)[number];

const grid = pivot(strikes, {
  rows: [{ field: 'species', top: 5 }],
  cols: [{ field: 'date', by: 'quarter' }],
  values: [{ showAs: 'shareOfRow', format: { style: 'percent' } }],
  totals: true,
  missing: '–',
  notes: [{ content: 'Source: a sample of the FAA Wildlife Strike Database.' }],
});

const link = {
  all: 'unset',
  color: 'var(--spanwise-accent)',
  cursor: 'pointer',
  outline: 'revert',
};

export default function BirdStrikes() {
  const [behind, show] = useState<readonly Strike[]>([]);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <Table grid={grid} caption="When each species was struck" className="spanwise" scroll>
        <Rule<Strike>
          when={(cell) => cell.value !== undefined}
          content={(cell, share) => (
            <button type="button" style={link} onClick={() => show(cell.records)}>
              {share}
            </button>
          )}
        />
      </Table>
      <Table
        data={behind}
        cols={[{ name: 'date', format: { dateStyle: 'medium' } }, 'species', 'airport']}
        empty="Choose a share to see its records."
        className="spanwise spanwise-sticky-head"
        scroll="Records"
      />
    </div>
  );
}
