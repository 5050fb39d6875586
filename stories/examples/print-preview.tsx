import { useEffect, useRef, useState } from 'preact/hooks';
import { heatMap, pivot } from 'spanwise';
import { layoutPages, type PrintOptions, printTable } from 'spanwise/print';
import 'spanwise/style.css';
import strikes from '../data/bird-strikes.json';

const report = pivot(strikes, {
  rows: [
    { field: 'species', top: 2 },
    { field: 'airport', top: 4 },
  ],
  cols: [
    { field: 'date', by: 'quarter' },
    { field: 'date', by: 'month' },
  ],
  totals: true,
  subtotals: true,
  missing: '–',
  caption: 'Wildlife strikes by species and airport',
  className: 'spanwise',
  rules: [heatMap()],
  notes: [{ content: 'Source: a sample of the FAA Wildlife Strike Database.' }],
});

export default function PrintPreview() {
  const preview = useRef<HTMLDivElement>(null);
  const [paper, setPaper] = useState<PrintOptions['paper']>('A5');
  useEffect(() => {
    layoutPages(report, preview.current!, { paper, landscape: true, margin: 10 });
  }, [paper]);
  return (
    <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: '0.5rem 1rem' }}>
        <label>
          Paper{' '}
          <select onChange={(event) => setPaper(event.currentTarget.value as 'A4')}>
            <option>A5</option>
            <option>A4</option>
            <option>letter</option>
          </select>
        </label>
        <button
          type="button"
          onClick={() => printTable(report, { paper, landscape: true, margin: 10 })}
        >
          Print
        </button>
      </div>
      <div ref={preview} style={{ zoom: 0.52 }} />
    </div>
  );
}
