import { render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { InteractiveView, TableState } from 'spanwise/preact/interactive';
import { InteractiveTable, stateFromParams, stateToParams } from 'spanwise/preact/interactive';
import 'spanwise/style.css';
import { Action, NO_SELECTION } from './action';
import { post } from './api';
import { Export } from './export';
import type { Order } from './orders';
import { cols, groupBy } from './orders';
import { Ship } from './ship';
import { useSearch } from './use-search';

function Actions({ view, isGrouped }: { view: InteractiveView<Order>; isGrouped: boolean }) {
  const [message, report] = useState('');
  return (
    <>
      <Ship view={view} report={report} />
      <Export view={view} report={report} isGrouped={isGrouped} />
      <Action isDisabled={view.selectedCount === 0} onClick={() => view.update(NO_SELECTION)}>
        Clear selection
      </Action>
      <span role="status">{message}</span>
    </>
  );
}

function OrderScreen() {
  // The URL holds the view, so a link opens the same page. The selection stays within the table.
  const [search, navigate] = useSearch();
  const state = useMemo(() => stateFromParams(search), [search]);
  const isGrouped = new URLSearchParams(search).has('grouped');

  function show(next: TableState, grouped = isGrouped) {
    const params = stateToParams({ ...next, ...NO_SELECTION });
    if (grouped) params.set('grouped', groupBy.field);
    navigate(params);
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
        onStateChange={(next) => show(next)}
        toolbar={(view) => (
          <>
            <label>
              <input
                type="checkbox"
                checked={isGrouped}
                onChange={() => show({ ...state, page: 0 }, !isGrouped)}
              />{' '}
              Group by region
            </label>
            <Actions view={view} isGrouped={isGrouped} />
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
