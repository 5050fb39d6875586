import { createRoot } from '#client';
import { InteractiveTable } from '#spanwise/interactive';
import { checkEqual, medians, normalize } from './measure.js';
import { ByHand, ComponentsByHand, FromData, FromWrappers } from './tables.jsx';
import { COLS, makeRecords } from './workload.js';

/** Renders at once, and leaves layout and paint out: they are the same for the same DOM. */
function stage() {
  const container = document.body.appendChild(document.createElement('div'));
  container.hidden = true;
  return { container, ...createRoot(container) };
}

/** An update goes back and forth `batch` times, an odd number. A mount needs an empty stage. */
async function timeUpdate(before, after, rounds, [Hand, Ours] = [ByHand, FromData]) {
  const batch = before ? 7 : 1;
  const stages = { byHand: [Hand, stage()], data: [Ours, stage()] };
  const cases = Object.entries(stages).map(([name, [Component, { render }]]) => {
    let shown = null;
    const show = (records) => {
      shown = records;
      render(records && <Component records={records} />);
    };
    return [
      name,
      { prepare: () => show(before), run: () => show(shown === after ? before : after) },
    ];
  });
  const times = await medians(Object.fromEntries(cases), rounds, { batch });
  checkEqual(
    'The DOM',
    ...Object.values(stages).map(([, { container }]) => normalize(container.innerHTML)),
  );
  for (const [, { render }] of Object.values(stages)) render(null);
  return times;
}

const TURNS = 10;

function pageTurner(count) {
  const { container, render, flush } = stage();
  const cols = [...COLS, { name: 'id', total: 'sum' }];
  render(
    <InteractiveTable
      data={makeRecords(count)}
      cols={cols}
      rowKey="id"
      pageSize={50}
      defaultState={{ sort: [{ col: 'A.a2', direction: 'asc' }] }}
    />,
  );
  const [previous, next] = container.querySelectorAll('.spanwise-pager button');
  const turn = async (button, page) => {
    for (let n = 0; n < TURNS; n++) await flush(() => button.click());
    if (page) {
      const pages = (count / 50).toLocaleString('en');
      checkEqual('Paging', previous.nextSibling.textContent, `Page ${page} of ${pages}`);
    }
  };
  return { prepare: () => turn(previous, 1), run: () => turn(next, TURNS + 1) };
}

globalThis.timeBrowser = async (rounds) => {
  const records = makeRecords(1000);
  return {
    mount: await timeUpdate(null, records, rounds),
    wrappers: await timeUpdate(null, records, rounds, [ComponentsByHand, FromWrappers]),
    change: await timeUpdate(
      records,
      records.with(500, { ...records[500], b1: 'changed' }),
      rounds,
    ),
    sort: await timeUpdate(
      records,
      records.toSorted((a, b) => a.a2 - b.a2),
      rounds,
    ),
    replace: await timeUpdate(
      records,
      records.map((record) => ({ ...record, d5: 'changed' })),
      rounds,
    ),
    page: await medians({ few: pageTurner(1000), many: pageTurner(100_000) }, rounds),
  };
};
