import { render } from 'preact';
import { useMemo } from 'preact/hooks';
import { PivotTable, stateFromParams, stateToParams } from 'spanwise/preact/pivot';
import 'spanwise/style.css';
import { post } from './api';
import type { Order } from './orders';
import { model } from './orders';
import { useSearch } from './use-search';

const FIRST_VIEW = {
  rows: ['region', 'customer'],
  cols: ['year', 'month'],
  values: ['amount', 'orders'],
};

function PivotScreen() {
  const [search, navigate] = useSearch();
  const state = useMemo(() => stateFromParams(search, FIRST_VIEW), [search]);
  return (
    <>
      <h1>Sales</h1>
      <PivotTable<Order>
        {...model}
        aria-label="Sales"
        source={(request, signal) => post('/pivot', request, signal)}
        state={state}
        onStateChange={(next) => navigate(stateToParams(next))}
      />
    </>
  );
}

render(<PivotScreen />, document.querySelector('main')!);
