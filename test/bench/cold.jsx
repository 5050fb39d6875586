import { createRoot } from '#client';
import { useState } from '#hooks';
import { ACTIONS, Ours, TanStack } from './long-tables.jsx';
import { cellTexts } from './measure.js';
import { makeNamedRecords } from './workload.js';

/** The parent holds the state, as it does where the state is in a URL or a store. */
const TABLES = {
  ours: function Controlled({ records }) {
    const [state, setState] = useState({});
    return <Ours records={records} state={state} onStateChange={setState} />;
  },
  tanStack: function Controlled({ records }) {
    const [sorting, onSortingChange] = useState([]);
    const [globalFilter, onGlobalFilterChange] = useState('');
    return (
      <TanStack
        records={records}
        state={{ sorting, globalFilter }}
        {...{ onSortingChange, onGlobalFilterChange }}
      />
    );
  },
};

/** Times the first mount of a page and its first action, each until the visible table is laid out. */
globalThis.timeCold = async (table, action) => {
  const Table = TABLES[table];
  const records = makeNamedRecords(100_000);
  const container = document.body.appendChild(document.createElement('div'));
  const { render, flush } = createRoot(container);
  const time = async (run) => {
    // A reader acts on a page that has come to rest.
    await new Promise((done) => setTimeout(done, 200));
    const start = performance.now();
    run();
    container.getBoundingClientRect();
    return performance.now() - start;
  };
  return {
    mount: await time(() => render(<Table records={records} />)),
    action: await time(() => flush(() => ACTIONS[action](container))),
    shown: cellTexts(container.innerHTML),
  };
};
