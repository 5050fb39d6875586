import type { Grid } from '../../core/grid/grid.js';
import { countRows } from '../../core/grid/grid.js';
import { countRecords } from '../../data/query/axes.js';
import { countPages } from './pages.js';
import type { Page, RowSpan, RowStatus } from './row-model.js';

/** What is known of the rows that a server gave. */
export interface RemoteRows {
  /** The position of the first row among all rows. `length` is their number, as the server counts rows. */
  readonly offset: number;
  readonly length: number;
  /** The rows on all pages. With groups, a source counts subtotals as rows. */
  readonly rowCount: number | undefined;
  readonly recordCount: number | undefined;
}

/** The page of a table that has just the rows of that page, in `grid`. */
export function remotePage(
  grid: Grid,
  { offset, length, rowCount, recordCount }: RemoteRows,
  requestedPage: number,
  size: number | undefined,
  status: RowStatus,
): Page {
  const pages = countPages(requestedPage, size, { rowCount, isFull: length >= size! }, status);
  // The records of a group that is folded on the client still count on the server.
  const spanOf = (start: number, end: number): RowSpan => [
    offset + countRecords(grid, start),
    offset + (end < countRows(grid) ? countRecords(grid, end) : length),
    rowCount,
  ];
  return {
    ...pages,
    grid,
    shownIndex: length && size ? Math.floor(offset / size) : pages.index,
    recordCount: status.hasOtherFilters ? undefined : recordCount,
    // A reply does not say how many subtotals lie before a page.
    span: recordCount === rowCount ? spanOf(0, Infinity) : undefined,
    extent: { before: offset, count: rowCount },
    loaded: grid,
    start: 0,
    spanOf,
    pageOf: () => undefined,
  };
}
