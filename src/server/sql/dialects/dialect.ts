import type { TypeSystem } from '../codecs/codec.js';
import type { ListSyntax } from '../syntax/conditions.js';
import type { Param, Sql, SqlSyntax, SqlValue } from '../syntax/fragment.js';

/** What one engine says in its own way. */
export interface Dialect extends SqlSyntax, ListSyntax {
  readonly types: TypeSystem;
  /** Without them, each level of totals is a branch of a UNION. */
  readonly hasGroupingSets: boolean;
  /** Whether an index can give the records in order. A column store reads them all for any sort. */
  readonly hasIndexes: boolean;
  /** MySQL sorts all records unless one index has the whole order, down to the ties. */
  readonly lacksIncrementalSort?: boolean;
  /** Only where there is no `NULLS LAST`. `term` is the column with its direction. */
  nullsLast?(column: Sql, term: Sql): Sql;

  /**
   * How a record's keys are found in a table, where NULL equals NULL. `same` is for a join. With
   * `isAmong`, no join or subquery comes between the records and their `GROUP BY`.
   */
  readonly lookUp:
    | { readonly same: (a: Sql, b: Sql) => Sql }
    | { readonly isAmong: (keys: readonly Sql[], table: Sql) => Sql };
  /** Only where equal fields would be taken for one key, or a constant for none. */
  apart?(field: Sql, index: number): Sql;
  /** Aggregates for the two middle values. Without them, a window numbers the records. */
  middles?(value: Sql): [Sql, Sql];
  /** Only where the engine would add up a word as 0. */
  isNoNumber?(value: Sql): Sql;
  /** Text as a double, or NULL if it is no number. */
  numberOf(text: Sql): Sql;
  /** Divides whole numbers, and drops the remainder. */
  divide(dividend: Sql, divisor: Sql): Sql;

  /** The date of ISO text: in the time zone if the text has a zone, and else as written. */
  dateOf(text: Sql, timeZone: string): Sql;
  /** Only where dates have no type, so that a Date cannot be bound. The milliseconds from 1970. */
  timeOf?(value: Sql): Sql;
  /** The months from January of the year 0 to a date. */
  monthsOf(date: Sql): Sql;
  /** The days from 1970 to a date. */
  daysOf(date: Sql): Sql;

  /** Those of the texts that are not NULL, with a line break between. */
  lines(texts: readonly Sql[]): Sql;
  /** True if the text has, one after the other, a character from each list. */
  holds(text: Sql, letters: readonly (readonly string[])[]): Sql;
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
const isFloat = (value: unknown): boolean =>
  typeof value === 'number' && !Number.isSafeInteger(value);

/** A float goes as text, since some drivers take any whole number for an integer. */
export function toParam(value: Exclude<SqlValue, null>): Param {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'number' && !isFloat(value) ? value : `${value}`;
}

/** Binds as `$1`. `casts` has, by `typeof` or for `float`, what turns a parameter back into its type. */
export const bindNumbered =
  (casts: Readonly<Record<string, string>>): SqlSyntax['bind'] =>
  (value, position) => [
    `$${position}${casts[isFloat(value) ? 'float' : typeof value] ?? ''}`,
    toParam(value),
  ];

/** A pattern for ISO text that ends in a zone, as an SQL literal. */
export const ZONED = "':[0-9.]+ ?(Z|UTC|[+-][0-9:]+) *$'";
