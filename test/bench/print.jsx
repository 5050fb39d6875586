import { fromRecords } from 'spanwise';
import { createRoot } from '#client';
import { Table } from '#spanwise';
import { layoutPages } from '../../dist/ui/print/index.js';
import { checkEqual, medians } from './measure.js';
import { COLS, makeRecords } from './workload.js';

const stage = document.body.appendChild(document.createElement('div'));
const gridOf = (records) => fromRecords(records, { cols: COLS, className: 'spanwise' });

function clearStage() {
  stage.replaceChildren();
  stage.getBoundingClientRect();
  globalThis.gc();
}

/** Each case starts on an empty stage, and ends once the browser has laid out what it made. */
function casesOf(rows) {
  const records = makeRecords(rows);
  const timed = (fill) => ({
    prepare: clearStage,
    async run() {
      await fill(stage.appendChild(document.createElement('div')));
      stage.getBoundingClientRect();
      checkEqual('Printing', stage.getElementsByTagName('td').length, rows * 20);
    },
  });
  return {
    mount: timed((element) => createRoot(element).render(<Table grid={gridOf(records)} />)),
    pages: timed((element) => layoutPages(gridOf(records), element)),
  };
}

/** One cell of prose, which runs over many pages. */
function tallCell(count) {
  const text = Array.from({ length: count }, (_, at) => `word${at}`).join(' ');
  return {
    prepare: clearStage,
    async run() {
      const grid = fromRecords([{ text }], { className: 'spanwise' });
      await layoutPages(grid, stage.appendChild(document.createElement('div')));
      stage.getBoundingClientRect();
      checkEqual('Splitting', stage.textContent.match(/word\d/g).length, count);
    },
  };
}

globalThis.timePrint = async (rounds, styles) => {
  document.head.appendChild(document.createElement('style')).textContent = styles;
  const [few, many] = [casesOf(1000), casesOf(10_000)];
  await medians(few, 1, { warmUp: 0 });
  return {
    ...(await medians({ few: few.pages, ...many }, rounds, { warmUp: 0 })),
    ...(await medians({ tall: tallCell(5000), taller: tallCell(50_000) }, 3, { warmUp: 1 })),
  };
};
