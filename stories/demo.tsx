// npm run demo: renders three tables on the server, into a page that needs no script.
import { writeFileSync } from 'node:fs';
import { render } from 'preact-render-to-string';
import { Table } from 'spanwise/preact';
import theme from 'spanwise/style.css?inline';
import { makeReport } from './database-report';
import PeriodicTable from './examples/periodic-table';
import Timetable from './examples/timetable';
import gallery from './gallery.css?inline';

const report = await makeReport();
const main = render(
  <main style={{ display: 'grid', gridTemplateColumns: 'minmax(0, max-content)', gap: '1.25rem' }}>
    <h1>Spanwise</h1>
    <PeriodicTable />
    <Timetable />
    <Table grid={report} className="spanwise" />
  </main>,
);

writeFileSync(
  'demo.html',
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Spanwise</title><style>${theme}${gallery}</style>${main}</html>`,
);
console.log('Wrote demo.html');
