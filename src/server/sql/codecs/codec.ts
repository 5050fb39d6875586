import type { Comparer, ListSyntax, Range } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';

/**
 * How the values of one SQL type travel. They leave the database as text, since drivers round long
 * numbers and shift dates. They come back as _keys_: the texts that a table makes of them for a
 * selection, a choice or a parent. In each method, `x` is a column or an expression of the type.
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
  /** For moments that are finer than a millisecond, which is where `print` and a Date end. */
  printExactly?(x: Sql): Sql;

  /** Turns a key into a parameter of this type. Without one, the key is compared with `text`. */
  readonly param?: {
    /** Gives text even for a number. A prepared statement of MySQL that once got a number rounds later ones. */
    of(key: string): string | undefined;
    cast(param: Sql): Sql;
  };
  /** In place of `param`, where one key can stand for several values. */
  equals?(x: Sql, keys: readonly string[], dialect: ListSyntax): Sql;
  /** In place of `param`: compares with a printed value. Undefined for one that it cannot compare with. */
  comparerWith?(x: Sql, printed: string): Comparer | undefined;
  /** Narrows a comparison that goes by a collation, which may join "Oslo" and "oslo". */
  isExactly?(x: Sql, keys: readonly string[], dialect: ListSyntax): Sql;
  /** For a key that a table has rounded or normalised. Undefined if this one is as it was. */
  isShownAs?(x: Sql, key: string, dialect: ListSyntax): Sql | undefined;

  /** True for NaN or blank text, which a table counts as missing. */
  isMissing?(x: Sql): Sql;
  isInRange?(x: Sql, range: Range): Sql;
  /** The days count from 1970. */
  isInDays?(x: Sql, days: Range, timeZone: string): Sql;
  /** The value's date in a time zone, or NULL if it has none. */
  dateOf?(x: Sql, timeZone: string): Sql;

  /** For a sum that overflows, and for amounts that are no numbers, such as intervals. */
  sum?(x: Sql): Sql;
  /** For a sum that has another type. */
  readonly sumCodec?: Codec;
  /** For a type whose `min` and `max` are absent, or disagree with its order. */
  extreme?(aggregate: Sql, x: Sql, isPresent: Sql): Sql;
  /** What to sort by, for a type that loses its order in a `CASE`. */
  ordinal?(x: Sql): Sql;
  /** Whether `print` fills the text up with spaces, which a column that refers to it may lack. */
  readonly isPadded?: boolean;
  /** Whether it may be a TEXT or a BLOB, which MySQL cannot index whole, even in a temporary table. */
  readonly mayBeLob?: boolean;
}

/** The types of one engine. */
export interface TypeSystem {
  /**
   * The name of the type of `x`, which is NULL. It reads no catalog, since it is checked with every
   * call. `known` is the last answer, and `empty` is a query without rows whose column `sw__value` has
   * that type. An engine without types for its columns has no `typeOf`.
   */
  typeOf?(x: Sql, known: string | undefined, empty: Sql): Sql;
  /** Whether `type` is only a family of types, which a second `typeOf` with it as `known` narrows down. */
  needsSecondLookup?(type: string): boolean;
  /** What the catalog adds to the name, such as ` not null`. `column` is there if `x` is one. */
  detailsOf?(x: Sql, column: TableColumn | undefined): Sql;
  /** By the name of the type, with its details but for ` not null` and ` unique`. The first match counts. */
  readonly codecs: readonly (readonly [RegExp, (...groups: string[]) => Codec])[];
  /** For any other type. Its values are compared as text. */
  readonly other: Codec;
  /** For counts. */
  readonly integer: Codec;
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
