export interface PagingState {
  /** From 0. */
  page: number;
  /** The reader's choice among `pageSizes`. 0 stands for the `pageSize` prop. */
  pageSize?: number;
}

export interface PagingOptions<View = object, Content = unknown> {
  /** Shows this many rows at a time. */
  pageSize?: number;
  /** Lets the reader choose the size of a page from these. */
  pageSizes?: readonly number[];
  /** Takes the place of the pager. */
  pager?: (view: View) => Content;
}

export interface PagingWords {
  pages: string;
  previous: string;
  next: string;
  /** `page` counts from 1. */
  pageStatus(page: number, pages: number): string;
  /** Takes its place while the number of pages is unknown. */
  pageNumber?(page: number): string;
  /** Which rows a page shows, from 1. They go unsaid if you give `pageStatus` but not this. */
  rowRange?(first: number, last: number, rows: number): string;
  goToPage?: string;
  pageSize?: string;
}

export interface PagingView {
  readonly pages: number;
}

export interface Paging {
  state: PagingState;
  options: PagingOptions;
  words: PagingWords;
}
