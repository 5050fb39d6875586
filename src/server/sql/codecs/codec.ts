// A codec describes how to read, compare and aggregate the values of one SQL type. This folder has the
// engine-independent codecs for numbers, dates and text. Each dialect completes them with its own casts,
// and maps its type names to them.

import type { Comparer, ListSyntax, Range } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';

/**
 * Converts the values of one SQL type. They are selected as text, since drivers round long numbers and
 * shift dates. They come back in requests as _keys_: the strings by which a table identifies a selected
 * record, a filter choice or a parent. In each method, `x` is a column or an expression of the type.
 */
export interface Codec {
  /** `date` covers timestamps without a zone too. `any` is for SQLite, where each value has its own type. */
  readonly kind: 'number' | 'boolean' | 'date' | 'moment' | 'text' | 'other' | 'any';
  /** Casts a type that lacks the usual operators, such as `json`. The other methods get the result. */
  convert?(x: Sql): Sql;

  /** The value as text, in a collation that compares code points. */
  print(x: Sql): Sql;
  read(printed: string): unknown;
  /** The key of a value, in which words are searched too. The default is `print`. */
  text?(x: Sql): Sql;
  /** Prints a `moment` at full precision. `print` and a Date stop at milliseconds. */
  printExactly?(x: Sql): Sql;

  /** Turns a key into a parameter of this type. A key that has no parameter is compared with `text`. */
  readonly param?: {
    /** Returns text even for a number: once a MySQL prepared statement gets a number, it rounds later ones. */
    of(key: string): string | undefined;
    cast(param: Sql): Sql;
  };
  /** In place of `param`, where one key can stand for several values. */
  equals?(x: Sql, keys: readonly string[], dialect: ListSyntax): Sql;
  /** In place of `param`: compares `x` with a printed value. Undefined if that value is not comparable. */
  comparerWith?(x: Sql, printed: string): Comparer | undefined;
  /** An additional exact comparison, for a collation that may treat "Oslo" and "oslo" as equal. */
  isExactly?(x: Sql, keys: readonly string[], dialect: ListSyntax): Sql;
  /** Matches a key that a table has rounded or normalised. Undefined if the key needs no such handling. */
  isShownAs?(x: Sql, key: string, dialect: ListSyntax): Sql | undefined;

  /** True for NaN or blank text, which a table counts as missing. */
  isMissing?(x: Sql): Sql;
  isInRange?(x: Sql, range: Range): Sql;
  /** The days count from 1970. */
  isInDays?(x: Sql, days: Range, timeZone: string): Sql;
  /** The value's date in a time zone, or NULL if it has none. */
  dateOf?(x: Sql, timeZone: string): Sql;

  /** Replaces a `sum` that would overflow, or adds up a non-numeric type such as an interval. */
  sum?(x: Sql): Sql;
  /** The codec of the sum, if its type differs from that of the values. */
  readonly sumCodec?: Codec;
  /** For a type whose `min` and `max` are absent, or disagree with its order. */
  extreme?(aggregate: Sql, x: Sql, isPresent: Sql): Sql;
  /** What to sort by, for a type that loses its order in a `CASE`. */
  ordinal?(x: Sql): Sql;
  /** Whether `print` pads the text with spaces, which a foreign key column may lack. */
  readonly isPadded?: boolean;
  /** Whether the type may be TEXT or BLOB, which MySQL cannot fully index, even in a temporary table. */
  readonly mayBeLob?: boolean;
}

/** The types of one engine. */
export interface TypeSystem {
  /**
   * SQL for the type name of `x`, a typed NULL. It runs with every call, so it does not read the catalog.
   * `known` is its previous result, and `empty` is a query without rows whose column `sw__value` has the
   * same type. An engine with untyped columns has no `typeOf`.
   */
  typeOf?(x: Sql, known: string | undefined, empty: Sql): Sql;
  /** Whether `type` is only a family of types, which a second `typeOf` with it as `known` narrows down. */
  needsSecondLookup?(type: string): boolean;
  /** What the catalog adds to the type name, such as ` not null`. `column` is set if `x` is a table column. */
  detailsOf?(x: Sql, column: TableColumn | undefined): Sql;
  /** Matched against the type name with its details, except ` not null` and ` unique`. The first match wins. */
  readonly codecs: readonly (readonly [RegExp, (...groups: string[]) => Codec])[];
  /** For any other type. Its values are compared as text. */
  readonly other: Codec;
  /** For counts. */
  readonly integer: Codec;
  /** For statistics. */
  readonly double: Codec;
}

export interface TableColumn {
  readonly table: readonly string[];
  readonly name: string;
}

/** An engine's part of a codec: how it prints a type, and how it casts a parameter to it. */
export interface Casts {
  print(x: Sql): Sql;
  cast(param: Sql): Sql;
}
