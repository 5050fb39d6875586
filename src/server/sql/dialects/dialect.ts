// A dialect holds all that differs between database engines: quoting, parameters, functions and
// capabilities. The code that builds statements uses this interface instead of naming an engine. Each
// engine has one file for its dialect, and a `-types` file that maps its type names to codecs.

import type { TypeSystem } from '../codecs/codec.js';
import type { ListSyntax } from '../syntax/conditions.js';
import type { Param, Sql, SqlSyntax, SqlValue } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';

/** Look-ups that put no join or subquery between the records and their `GROUP BY`. */
export interface InlineLookUp {
  isAmong(keys: readonly Sql[], table: Sql): Sql;
  /** The `sw__value` of the row whose `sw__id` is `id`, or empty text. */
  valueFor(id: Sql, table: Sql): Sql;
}

export interface Dialect extends SqlSyntax, ListSyntax {
  readonly types: TypeSystem;
  /** Without `GROUPING SETS`, each level of totals is a branch of a UNION. */
  readonly hasGroupingSets: boolean;
  /** Whether an index can return records in order. A column store scans all records for any sort. */
  readonly hasIndexes: boolean;
  /** MySQL sorts all records unless one index covers the whole `ORDER BY`, including the tie-breakers. */
  readonly lacksIncrementalSort?: boolean;
  /** For an engine without `NULLS LAST`. `term` is the column with its direction. */
  nullsLast?(column: Sql, term: Sql): Sql;

  /** How to look up a record's keys in a table, with NULL equal to NULL. `same` is a join condition. */
  readonly lookUp: { readonly same: (a: Sql, b: Sql) => Sql } | InlineLookUp;
  /** A query with a row for each text, in the column `sw__item`. Only for an engine without `unnest`. */
  unnestTexts?(texts: readonly string[]): Sql;
  /** Keeps a `GROUP BY` key distinct, for an engine that merges identical keys or drops constant ones. */
  distinctGroupKey?(field: Sql, index: number): Sql;
  /** Aggregates for a median's two middle values. Without them, a window function numbers the records. */
  medianBounds?(value: Sql): [Sql, Sql];
  /** The interpolated percentile of doubles. Without it, a window function numbers the records. */
  percentile?(value: Sql, fraction: Sql): Sql;
  /** The sample variance of doubles. Without it, a window function gives their mean. */
  variance?(value: Sql): Sql;
  /** Casts a number, or text that holds one. */
  toDouble(value: Sql): Sql;
  /** True for non-numeric text. Only for an engine that would take such text for 0 or NULL. */
  isNonNumeric?(value: Sql): Sql;
  /** Text as a double, or NULL if it is not numeric. */
  numberOf(text: Sql): Sql;
  /** Integer division. */
  divide(dividend: Sql, divisor: Sql): Sql;

  /** The date of ISO text: in the time zone if the text has a zone, and else as written. */
  dateOf(text: Sql, timeZone: string): Sql;
  /** The value as epoch milliseconds. Only for an engine without a date type, which cannot bind a Date. */
  timeOf?(value: Sql): Sql;
  /** The months from January of the year 0 to a date. */
  monthsOf(date: Sql): Sql;
  /** The year of a date, for an engine in which that is faster than `monthsOf`. */
  yearOf?(date: Sql): Sql;
  /** The days from 1970 to a date. */
  daysOf(date: Sql): Sql;

  /** Joins the texts that are not NULL with newlines. */
  joinLines(texts: readonly Sql[]): Sql;
  /** True if the text contains a run of characters, one from each list in turn. */
  containsPattern(text: Sql, letters: readonly (readonly string[])[]): Sql;
}

/** A term of `ORDER BY` that puts NULL last in both directions. */
export function withNullsLast(
  column: Sql,
  isDescending: boolean | undefined,
  dialect: Dialect,
): Sql {
  const term = isDescending ? sql`${column} DESC` : column;
  return dialect.nullsLast?.(column, term) ?? sql`${term} NULLS LAST`;
}

/** A regular expression for `containsPattern`. It allows combining accents between the letters. */
export const patternOf = (letters: readonly (readonly string[])[]): string =>
  letters
    .map((list) => `[${list.join('').replace(/[\\\][^:.=-]/g, '\\$&')}]`)
    .join('[\u0300-\u036f]*');

export const quoteWith =
  (mark: string) =>
  (name: string): string =>
    mark + name.replaceAll(mark, mark + mark) + mark;

/** A fraction, or a whole number that is too long for an integer. */
const isFloat = (value: unknown): boolean =>
  typeof value === 'number' && !Number.isSafeInteger(value);

/** A float is passed as text, since some drivers bind any whole number as an integer. */
export function toParam(value: Exclude<SqlValue, null>): Param {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'number' && !isFloat(value) ? value : `${value}`;
}

/** Binds as `$1`. `casts` maps a value's `typeof`, or `float`, to the cast that restores its type. */
export const bindNumbered =
  (casts: Readonly<Record<string, string>>): SqlSyntax['bind'] =>
  (value, position) => [
    `$${position}${casts[isFloat(value) ? 'float' : typeof value] ?? ''}`,
    toParam(value),
  ];

/** A pattern for ISO text that ends in a zone, as an SQL literal. */
export const ZONED = "':[0-9.]+ ?(Z|UTC|[+-][0-9:]+) *$'";
