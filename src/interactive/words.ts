/** The words of the controls. */
export interface TableWords {
  filter: string;
  columns: string;
  pages: string;
  previous: string;
  next: string;
  /** Shown in place of the rows when the filter leaves none. */
  noMatches: string;
  /** `page` counts from 1. */
  pageStatus(page: number, pages: number): string;
  /** Read out when the filter changes the number of rows. */
  rowStatus(rows: number): string;
  goToPage?: string;
  pageSize?: string;
  selectAll?: string;
  /** The choice in a column's list that filters nothing. */
  any?: string;
  /** The header of the column of buttons that open details. */
  details?: string;
  /** These name a control for a screen reader, given the title of its row or column. */
  select?(title: string): string;
  detailsOf?(title: string): string;
  filterBy?(title: string): string;
  from?(title: string): string;
  to?(title: string): string;
}

export const WORDS: Required<TableWords> = {
  filter: 'Filter',
  columns: 'Columns',
  pages: 'Pages',
  previous: 'Previous',
  next: 'Next',
  noMatches: 'No matching rows',
  pageStatus: (page, pages) => `Page ${page} of ${pages}`,
  rowStatus: (rows) => (rows === 1 ? '1 row' : `${rows} rows`),
  goToPage: 'Go to page',
  pageSize: 'Rows per page',
  selectAll: 'Select all',
  any: 'All',
  details: 'Details',
  select: (title) => `Select ${title}`,
  detailsOf: (title) => `Details of ${title}`,
  filterBy: (title) => `Filter ${title}`,
  from: (title) => `${title} from`,
  to: (title) => `${title} to`,
};
