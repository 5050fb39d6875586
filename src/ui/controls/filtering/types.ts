/** A column's filter: a text, the chosen value of a list, or the ends of a range. */
export type ColumnFilter =
  string | { readonly min?: string | number; readonly max?: string | number };

export type ColumnFilters = Readonly<Record<string, ColumnFilter>>;

export interface FilteringState {
  filter: string;
  /** By the name of the column. Left out until it is used. */
  colFilters?: ColumnFilters;
}

export interface FilteringOptions {
  /** Adds a text filter. */
  filterable?: boolean;
  /** How many milliseconds typing must pause before the state changes. 0, or with a `source` 250. */
  debounce?: number;
}

export interface FilteringWords {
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
}

export interface Filtering {
  state: FilteringState;
  options: FilteringOptions;
  words: FilteringWords;
}
