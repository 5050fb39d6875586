// Defines what searches and column filters match. The user's filters are first normalized into a `Match`. An
// in-memory table tests its rows against the `Match`, and a request sends it to a server.

/** The filter of one column. `Column` is how the column is referred to. */
export type Filter<Column> =
  /** The column's text contains every word, ignoring case. */
  | { readonly col: Column; readonly words: readonly string[] }
  /** The value's text equals `is`. A date is its ISO text, and `null` stands for a missing value. */
  | { readonly col: Column; readonly is: string | null }
  /** Bounds are inclusive, and missing values fail. A string is a day in `timeZone`: `2026-01-31`. */
  | { readonly col: Column; readonly min?: number | string; readonly max?: number | string };

/** The conditions on records. A record must pass all of them. */
export interface Match<Column> {
  /** Each word must occur in a column of `search` or in a group's label, ignoring case. */
  readonly words: readonly string[];
  /** The columns that are shown. Empty if there are no words. */
  readonly search: readonly Column[];
  /** Excludes the filters of hidden columns. */
  readonly filters: readonly Filter<Column>[];
}

export const isFiltering = ({ words, filters }: Match<unknown>): boolean =>
  words.length + filters.length > 0;
