// One language fits every `words`.
import { fromRecords, pivot, schedule, sparklines, table } from 'spanwise';
import { Rule, Table } from 'spanwise/preact';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { PivotTable } from 'spanwise/preact/pivot';
import { paginate } from 'spanwise/print';
import { de } from 'spanwise/words';

const data = [{ from: '09:00', to: '10:00', trend: [1, 2] }];

export const grids = [
  table({ words: de }),
  pivot(data, { words: de }),
  schedule(data, { start: 'from', end: 'to', words: de }),
  paginate(fromRecords(data, { words: { ...de, page: () => '' } }), { rows: 5, words: de }),
];

export const elements = [
  <Table key="plain" data={data} words={de} rules={[sparklines({ col: 'trend' })]}>
    <Rule {...sparklines({ type: 'bar' })} />
  </Table>,
  <InteractiveTable key="controls" data={data} words={{ ...de, next: 'Vor' }} />,
  <PivotTable key="pivot" data={data} words={de} />,
];
