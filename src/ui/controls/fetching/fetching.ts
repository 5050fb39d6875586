// Connects a table to a server. This control picks the row model that fits the props, and shows its
// loading and error states. The row models in `ui/rows` do the fetching and caching.

import type { Kinds } from '../../../core/base/options.js';
import { readOptions } from '../../../core/base/options.js';
import { records } from '../../../features/records/records.js';
import { totals } from '../../../features/totals/totals.js';
import type { FetchAllOptions } from '../../api/view.js';
import type { Control } from '../../controller/control.js';
import { FetchedPage } from '../../rows/fetched-page.js';
import { LocalRowsWithTotals } from '../../rows/local-with-totals.js';
import { SourceRows } from '../../rows/source/source-rows.js';
import { isRefusal } from '../../rows/status.js';
import { folding } from '../folding/folding.js';
import { paging } from '../paging/paging.js';
import { StatusMessage, withStatus } from './status.js';

const FETCH_ALL: Kinds<FetchAllOptions> = {
  selected: 'boolean',
  signal: 'object',
  onProgress: 'function',
  size: 'number',
};

/** Rows from a server: through a `source`, or as a page that the app fetched and passes in with `rowCount`. */
export const fetching: Control<'fetching' | 'paging' | 'folding' | 'records' | 'totals'> = {
  name: 'fetching',
  needs: [paging, folding, records, totals],
  options: {
    source: 'function',
    sourceKey: 'string or number',
    firstReply: 'object',
    rowCount: 'number',
    loading: 'boolean',
    error: '',
    onRetry: 'function',
    totals: 'list',
    choices: 'object',
  },
  words: () => ({
    loading: 'Loading…',
    loadFailed: (error) =>
      isRefusal(error)
        ? 'The rows could not be loaded. Change the search or the filters.'
        : 'The rows could not be loaded.',
    retry: 'Try again',
    thisPage: '(this page)',
    loadedRows: '(loaded rows)',
  }),
  create(table) {
    const source = new SourceRows(table.refresh, table.virtual?.trackBlocks(table.refresh));
    const page = new FetchedPage();
    const local = new LocalRowsWithTotals();
    const message = new StatusMessage(table);
    return {
      rowModel(options) {
        if (options.source) return source;
        if (options.rowCount !== undefined) return page;
        return (options.totals ?? options.choices) ? local : undefined;
      },
      view: () => ({
        reload: () => table.current().rows.reload?.(),
        async fetchAll(options = {}) {
          const { rows, view } = table.current();
          return rows.fetchAll(readOptions(options, FETCH_ALL, 'fetchAll'), view);
        },
      }),
      render: (context) => ({
        grid: (grid) => withStatus(grid, context),
        above: () => message.element(context),
        effect: message,
      }),
    };
  },
};
