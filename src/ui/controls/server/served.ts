import type { Props } from '../../../core/base/attributes.js';
import { fail } from '../../../core/base/errors.js';
import type { Grid, GridSource } from '../../../core/grid/grid.js';
import type { Control, Owned } from '../../interactive/control.js';
import type { FilteringState } from '../filtering/types.js';
import type { HidingState } from '../hiding/hiding.js';
import type { Server, ServerOptions, ServerWords } from './server.js';
import { isOnServer, partWordOf, recordCountOf } from './server.js';
import { markPartialTotals, setTotals } from './totals.js';

interface Own extends Owned {
  options: ServerOptions;
  words: ServerWords;
}

interface Uses extends Owned {
  state: FilteringState & HidingState;
}

/** Shows the rows as a server gave them. The other controls then only change the state. */
export const server: Control<Own, Server & Uses> = {
  options: {
    rowCount: 'number',
    loading: 'boolean',
    error: '',
    onRetry: 'function',
    totals: 'list',
    choices: 'object',
  },
  words: {
    loading: 'Loading…',
    loadFailed: () => 'The rows could not be loaded.',
    retry: 'Try again',
    thisPage: '(this page)',
    loadedRows: '(loaded rows)',
  },
  supply({ options, props, words }) {
    const { totals } = options;
    if (totals && props.grid !== undefined) {
      fail('invalid-option', 'totals go with data. A grid has its own.');
    }
    if (props.grid !== undefined || !(totals || isOnServer(options))) return undefined;
    const finish = (grid: Grid): Grid =>
      totals
        ? setTotals(grid, totals, props.groupBy)
        : markPartialTotals(grid, recordCountOf(options), partWordOf(options, words));
    return { props: withFirstTransform(props, finish) };
  },
  instead: { rows: (grid, { options }, run) => (isOnServer(options) ? grid : run()) },
  // Whoever fetches by the state would send a filter that the reader can no longer see.
  amend({ hiddenCols, colFilters }, { options }) {
    if (!isOnServer(options) || options.source || !colFilters) return undefined;
    const kept = Object.entries(colFilters).filter(([name]) => !hiddenCols.includes(name));
    return kept.length < Object.keys(colFilters).length
      ? { colFilters: Object.fromEntries(kept) }
      : undefined;
  },
};

/** Has `first` reshape the grid before the user's own `transform`. */
export function withFirstTransform(props: Props, first: (grid: Grid) => Grid): Props {
  const own = props.transform as ((grid: Grid) => GridSource) | undefined;
  return { ...props, transform: own ? (grid: Grid) => own(first(grid)) : first };
}
