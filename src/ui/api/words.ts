import type { Direction } from '../../core/grid/grid.js';

/** The texts of the controls. Each control has its English ones. */
export interface TableWords {
  /** Read out after a sort. There are no keys once it is undone. */
  sorted?(keys: readonly { title: string; direction: Direction }[]): string;

  filter: string;
  /** Shown in place of the rows when the filter leaves none. */
  noMatches: string;
  /** Read out when the filter changes the number of rows. */
  rowStatus(rows: number): string;
  /** The choice in a column's list that filters nothing. */
  any?: string;
  /** The choice in a column's list for the rows without a value. */
  blank?: string;
  /** These name a field for a screen reader, given the title of its column. */
  filterBy?(title: string): string;
  from?(title: string): string;
  to?(title: string): string;
  clearFilters?: string;

  pages: string;
  previous: string;
  next: string;
  /** `page` counts from 1. */
  pageStatus(page: number, pages: number): string;
  /** Takes the place of `pageStatus` while the number of pages is unknown. */
  pageNumber?(page: number): string;
  /** Which rows a page shows, from 1. The range is omitted if you give `pageStatus` but not `rowRange`. */
  rowRange?(first: number, last: number, rows: number): string;
  goToPage?: string;
  pageSize?: string;

  foldAll?: string;
  unfoldAll?: string;

  columns: string;
  /** Opens the sort buttons and filters of the columns that a narrow table has collapsed. */
  moreColumns?: string;

  selectAll?: string;
  /** Names a check box for a screen reader, given the title of its row or group. */
  select?(title: string): string;
  /** How many of a server's rows are selected. `count` is undefined if all are and their number is unknown. */
  selectedStatus?(count: number | undefined): string;

  /** The header of the column of buttons that open details. */
  details?: string;
  /** Names a button for a screen reader, given the title of its row. */
  detailsOf?(title: string): string;

  /** Printed above a filtered table. A server gives no `total`, and may not count the `rows` that match. */
  printedFilter?(rows: number | undefined, total: number | undefined): string;
  /** Shown above a table that is printed only in part. Rows count from 1, and a server may give no total. */
  printedRows?(first: number, last: number, total: number | undefined): string;
  /** The same for each slice of a very wide table's columns. Row headers are not counted. */
  printedCols?(first: number, last: number, total: number): string;

  loading?: string;
  /** The message of a failure, given what was thrown. */
  loadFailed?(error: unknown): string;
  retry?: string;
  /** These follow the label of a total or a check box that covers only the rows that the table has. */
  thisPage?: string;
  loadedRows?: string;
}
