import type { Direction } from '../grid/grid.js';

/** A column's filter: a text, the chosen value of a list, or the ends of a range. */
export type ColumnFilter =
  string | { readonly min?: string | number; readonly max?: string | number };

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
  /** The `rowKey`s of the selected rows. Like the parts below, it is left out until it is used. */
  selected?: readonly string[];
  /** The `rowKey`s of the rows whose detail is open. */
  expanded?: readonly string[];
  /** By the name of the column. */
  colFilters?: Readonly<Record<string, ColumnFilter>>;
  /** The reader's choice among `pageSizes`. 0 stands for the `pageSize` prop. */
  pageSize?: number;
}

export type Update = (change: Partial<TableState>) => void;

export const INITIAL_STATE: TableState = {
  sort: [],
  filter: '',
  page: 0,
  foldedRows: [],
  foldedCols: [],
  hiddenCols: [],
};

export const FULL_STATE: Required<TableState> = {
  ...INITIAL_STATE,
  selected: [],
  expanded: [],
  colFilters: {},
  pageSize: 0,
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
