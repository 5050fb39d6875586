import type { Param, Spelling, Sql, SqlValue } from './fragment.js';

/**
 * What one engine says in its own way. A statement is written without knowing the types of the
 * columns, so that it needs no look at the schema first. Hence each of these takes any type.
 */
export interface Dialect extends Spelling {
  /** Without them, each level of totals is a branch of a UNION. */
  readonly hasGroupingSets: boolean;
  /** A value as the text `type:value`. Drivers round long numbers and shift dates, but keep text. */
  encode(value: Sql): Sql;
  /** Which of those types are not read as text. */
  readonly types: { readonly [Kind in 'exact' | 'float' | 'moment' | 'boolean']?: RegExp };
  /** Only where equal fields would be taken for one key, or a constant for none. */
  apart?(field: Sql, index: number): Sql;
  /** True for text of nothing but white space. */
  isBlank(value: Sql): Sql;
  /** Only where a column can hold NaN. */
  isNan?(value: Sql): Sql;
  /** Only where the engine would add up a word as 0. */
  isNoNumber?(value: Sql): Sql;
  /**
   * How a record's keys are found in a table, where NULL equals NULL. `same` is for a join. With
   * `isAmong`, no join or subquery comes between the records and their `GROUP BY`.
   */
  readonly lookUp:
    | { readonly same: (a: Sql, b: Sql) => Sql }
    | { readonly isAmong: (keys: readonly Sql[], table: Sql) => Sql };
  /** Only where the plain `sum` overflows without a word. */
  sum?(value: Sql): Sql;
  /** Aggregates for the two middle values. Without them, a window numbers the records. */
  middles?(value: Sql): [Sql, Sql];
  /** The date of a moment in a time zone, or of a value without a zone as written. Else NULL. */
  dateOf(value: Sql, timeZone: string): Sql;
  /** Only where dates have no type, so that a Date cannot be bound. The milliseconds from 1970. */
  timeOf?(value: Sql): Sql;
  /** The year of a date times 12, plus its month from 1. */
  monthsOf(date: Sql): Sql;
  /** The days from 1970 to a date. */
  daysOf(date: Sql): Sql;

  /** The text that `decode` and then a table make of a value. It is compared letter by letter. */
  text(value: Sql): Sql;
  /** A value as a double, or NULL if it is no number. */
  number(value: Sql): Sql;
  /** Those of the texts that are not NULL, with a line break between. */
  lines(texts: readonly Sql[]): Sql;
  /** True if the text has, one after the other, a character from each list. */
  holds(text: Sql, letters: readonly (readonly string[])[]): Sql;
  /** Only where there is no `NULLS LAST`. `term` is the column with its direction. */
  nullsLast?(column: Sql, term: Sql): Sql;
  /** Only where `min` does not take every type that can be sorted. It gives something to sort by. */
  least?(value: Sql): Sql;
}

/** A regular expression for `holds`. An accent may follow its letter as a character of its own. */
export const patternOf = (letters: readonly (readonly string[])[]): string =>
  letters
    .map((list) => `[${list.join('').replace(/[\\\][^:.=-]/g, '\\$&')}]`)
    .join('[\u0300-\u036f]*');

export const quoteWith =
  (mark: string) =>
  (name: string): string =>
    mark + name.replaceAll(mark, mark + mark) + mark;

/** A fraction, or a whole number that is too long for an integer. */
export const isFloat = (value: unknown): boolean =>
  typeof value === 'number' && !Number.isSafeInteger(value);

/** A float goes as text, since some drivers take any whole number for an integer. */
export function toParam(value: Exclude<SqlValue, null>): Param {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'number' && !isFloat(value) ? value : `${value}`;
}

/** Binds as `$1`. `casts` has, by `typeof` or for `float`, what turns a parameter back into its type. */
export const bindNumbered =
  (casts: Readonly<Record<string, string>>): Spelling['bind'] =>
  (value, position) => [
    `$${position}${casts[isFloat(value) ? 'float' : typeof value] ?? ''}`,
    toParam(value),
  ];

/** The code points that JavaScript's `trim` removes. */
export const SPACES: readonly number[] = [
  ...'\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
].map((space) => space.charCodeAt(0));

/** A pattern for ISO text that ends in a zone, as an SQL literal. */
export const ZONED = "':[0-9.]+ ?(Z|UTC|[+-][0-9:]+) *$'";
