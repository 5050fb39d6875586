// npm run demo: renders two tables on the server, into a page that needs no script.
import { readFileSync, writeFileSync } from 'node:fs';
import { render } from 'preact-render-to-string';
import PeriodicTable from './examples/periodic-table';
import Timetable from './examples/timetable';

const css = ['src/style.css', 'stories/gallery.css']
  .map((path) => readFileSync(path, 'utf8'))
  .join('\n');
const main = render(
  <main className="stack">
    <h1>Spanwise</h1>
    <PeriodicTable />
    <Timetable />
  </main>,
);

writeFileSync(
  'demo.html',
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>Spanwise</title><style>${css}</style>${main}</html>`,
);
console.log('Wrote demo.html');
