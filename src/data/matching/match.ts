// What a filter matches. A reader's filters are first put into one normal form, the `Match`. A table
// in memory tests its rows against that, and a request sends the same to a server.

/** The filter of one column. `Column` is how the column is referred to. */
export type Filter<Column> =
  /** The column's text holds every word, in any case. */
  | { readonly col: Column; readonly words: readonly string[] }
  /** Its value as text is this. A date is its ISO text, and `null` stands for a missing value. */
  | { readonly col: Column; readonly is: string | null }
  /** Both ends are included, and a missing value is outside. Text is a day in `timeZone`: `2026-01-31`. */
  | { readonly col: Column; readonly min?: number | string; readonly max?: number | string };

/** Which records count. A record must pass all of it. */
export interface Match<Column> {
  /** Each must be in one of the columns of `search` or in the label of a group, in any case. */
  readonly words: readonly string[];
  /** The columns that are shown. Empty if there are no words. */
  readonly search: readonly Column[];
  /** A hidden column's filter is not among them. */
  readonly filters: readonly Filter<Column>[];
}

export const isFiltering = ({ words, filters }: Match<unknown>): boolean =>
  words.length + filters.length > 0;
