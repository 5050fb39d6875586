import { render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { fromRecords } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import type { InteractiveView, TableState } from 'spanwise/preact/interactive';
import { InteractiveTable, stateFromParams, stateToParams } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import type { Order } from './orders';
import { cols, groupBy } from './orders';

async function post(path: string, body: unknown, signal?: AbortSignal) {
  const response = await fetch(path, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function download(name: string, text: string) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}

function Actions({ view }: { view: InteractiveView<Order> }) {
  const [note, setNote] = useState('');
  const [running, setRunning] = useState<AbortController>();

  async function ship() {
    try {
      const { shipped } = await post('/ship', view.selection);
      setNote(`Shipped ${shipped} paid orders.`);
      view.update({ selected: [], selectedAll: false });
      view.reload();
    } catch {
      setNote('The orders could not be shipped.');
    }
  }

  async function exportAll() {
    const controller = new AbortController();
    setRunning(controller);
    try {
      const orders = await view.fetchAll({
        signal: controller.signal,
        onProgress: (fetched, count) => setNote(`Fetched ${fetched} of ${count} orders.`),
      });
      download('orders.csv', toCsv(fromRecords(orders, { cols })));
    } catch {
      setNote(controller.signal.aborted ? 'The export was cancelled.' : 'The export failed.');
    }
    setRunning(undefined);
  }

  return (
    <>
      <button type="button" disabled={view.selectedCount === 0} onClick={ship}>
        Ship selected
      </button>
      <button type="button" onClick={() => (running ? running.abort() : exportAll())}>
        {running ? 'Cancel export' : 'Export'}
      </button>
      <span role="status">{note}</span>
    </>
  );
}

function OrderScreen() {
  // The address holds all that the reader has chosen, so a link opens the same page.
  const [search, setSearch] = useState(location.search);
  const state = useMemo(() => stateFromParams(search), [search]);
  const isGrouped = new URLSearchParams(search).has('grouped');

  function keep(next: TableState, grouped = isGrouped) {
    const params = stateToParams(next);
    if (grouped) params.set('grouped', 'region');
    history.replaceState(null, '', `?${params}`);
    setSearch(`?${params}`);
  }

  return (
    <>
      <h1>Orders</h1>
      <InteractiveTable<Order>
        aria-label="Orders"
        className="spanwise"
        style={{ width: '100%' }}
        source={(request, signal) => post('/orders', request, signal)}
        cols={cols}
        rowKey="id"
        groupBy={isGrouped ? groupBy : undefined}
        detail={({ remark }) => remark}
        state={state}
        onStateChange={(next) => keep(next)}
        toolbar={(view) => (
          <>
            <label>
              <input
                type="checkbox"
                checked={isGrouped}
                onChange={() => keep({ ...state, page: 0 }, !isGrouped)}
              />{' '}
              Group by region
            </label>
            <Actions view={view} />
          </>
        )}
        pageSizes={[15, 50, 200]}
        sortable
        filterable
        foldable
        hideable
        selectable
        expandable
        scroll
      />
    </>
  );
}

render(<OrderScreen />, document.querySelector('main')!);
