import type { FormatCount, Locale } from './locale.js';

/** What a language gives a table that does not set it itself. */
export interface TableDefaults {
  locale: string;
  totalLabel: unknown;
  subtotalLabel: unknown;
  /** The label of the group of keys past a pivot's `top`. */
  otherLabel: string;
  /** What a table without records shows. */
  emptyLabel: string;
  /** The name of the scrolling region of a table without a caption. */
  scrollLabel: string;
  /** Labels a week, for a language that does not put its word for it first. */
  weekLabel?(week: string, year: string): string;
  /**
   * The labels that are otherwise made from the library's own names: those of periods, of aggregates, of `showAs`,
   * and of the keys `(missing)` and `(empty)`.
   */
  terms: Readonly<Record<string, string>>;
}

/** The texts that any table may write. Controls, schedules and print add their own. */
export interface GridWords {
  /** They have a key of their own, since `words` may be an app's whole dictionary, with its own `total`. */
  tableDefaults: Partial<TableDefaults>;
}

/** The settings of a table that is not made through a draft, with the defaults of its `words`. */
export const withTableDefaults = ({
  locale,
  timeZone,
  words,
}: Locale & { words?: Partial<GridWords> }): Locale & Partial<TableDefaults> => ({
  ...words?.tableDefaults,
  locale: locale ?? words?.tableDefaults?.locale,
  timeZone,
});

/** A table adds this to the words that it calls, so that a language writes counts in the table's own locale. */
export interface CountingWords {
  readonly formatCount: FormatCount;
}
