import type { Direction } from '../grid/grid.js';

/** All that a reader has changed, as plain JSON. Names that the table no longer has are ignored. */
export interface TableState {
  /** The keys of the sort, the main one first. */
  sort: readonly { col: string; direction: Direction }[];
  filter: string;
  /** From 0. */
  page: number;
  foldedRows: readonly string[];
  foldedCols: readonly string[];
  hiddenCols: readonly string[];
}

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
}

/** What `InteractiveTable` takes besides the props of `Table`. Each control is opt-in. */
export interface InteractiveOptions {
  /** Sorts by a click on a header. Shift adds a key. */
  sortable?: boolean;
  /** Adds a text filter. */
  filterable?: boolean;
  /** Shows this many rows at a time. */
  pageSize?: number;
  /** Folds row and column groups by a click on their header. */
  foldable?: boolean;
  /** Adds a list of the columns, for hiding them. */
  hideable?: boolean;
  /** Controls the parts of the state that it holds. */
  state?: Partial<TableState>;
  defaultState?: Partial<TableState>;
  onStateChange?: (state: TableState) => void;
  /** The rows on all pages. Says that a server has sorted, filtered and paged the data. */
  rowCount?: number;
  words?: Partial<TableWords>;
}

export const INTERACTIVE_OPTIONS: readonly string[] = [
  ...['sortable', 'filterable', 'pageSize', 'foldable', 'hideable'],
  ...['state', 'defaultState', 'onStateChange', 'rowCount', 'words'],
];

export const INITIAL_STATE: TableState = {
  sort: [],
  filter: '',
  page: 0,
  foldedRows: [],
  foldedCols: [],
  hiddenCols: [],
};

export const WORDS: TableWords = {
  filter: 'Filter',
  columns: 'Columns',
  pages: 'Pages',
  previous: 'Previous',
  next: 'Next',
  noMatches: 'No matching rows',
  pageStatus: (page, pages) => `Page ${page} of ${pages}`,
  rowStatus: (rows) => (rows === 1 ? '1 row' : `${rows} rows`),
};

/** `part` wins, except where it is missing. */
export function overlay<T extends object>(base: T, part: Partial<T> | undefined): T {
  const entries = Object.entries(part ?? {});
  return {
    ...base,
    ...Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== null)),
  };
}

export const toggle = (names: readonly string[], name: string): string[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name];

/** A column goes from ascending to descending to unsorted. With `adds`, the other keys stay. */
export function nextSort(sort: TableState['sort'], col: string, adds: boolean): TableState['sort'] {
  const keys = adds ? sort : sort.slice(0, 1).filter((key) => key.col === col);
  if (!keys.some((key) => key.col === col)) return [...keys, { col, direction: 'asc' }];
  return keys.flatMap((key) =>
    key.col !== col ? key : key.direction === 'desc' ? [] : { col, direction: 'desc' },
  );
}
