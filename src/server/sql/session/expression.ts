import type { Codec } from '../codecs/codec.js';
import { EXACT_TEXT } from '../codecs/texts.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Comparer, Range } from '../syntax/conditions.js';
import { ALWAYS, allOf, anyOf, comparerOf, isBetween, isIn, NEVER } from '../syntax/conditions.js';
import type { Sql, SqlValue } from '../syntax/fragment.js';
import { bound, sql, verbatim } from '../syntax/fragment.js';
import { momentsOf } from '../syntax/zones.js';
import { fieldToText } from './database.js';

export const valueToKey = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : `${value}`;

/**
 * A column or an expression whose type is known. Its conditions cast the parameters to that type and
 * leave the column unwrapped, so that an index can serve them.
 */
export class Expression {
  readonly sql: Sql;
  readonly codec: Codec;
  readonly isNullable: boolean;
  /** May be stale, so it must affect only how a page is fetched, never which records the page has. */
  readonly isUnique: boolean;
  readonly #dialect: Dialect;

  constructor(
    value: Sql,
    codec: Codec,
    dialect: Dialect,
    { isNullable = true, isUnique = false } = {},
  ) {
    this.sql = value;
    this.codec = codec;
    this.isNullable = isNullable;
    this.isUnique = isUnique;
    this.#dialect = dialect;
  }

  /** Other SQL of the same type, such as its alias or its `min`. */
  withSql(value: Sql): Expression {
    return new Expression(value, this.codec, this.#dialect);
  }

  print(): Sql {
    return this.codec.print(this.sql);
  }

  /** Like `print`, but a `moment` keeps all its fractional digits. */
  printExactly(): Sql {
    return (this.codec.printExactly ?? this.codec.print)(this.sql);
  }

  /** Compares with a value that `printExactly` gave, as `ORDER BY` does. Undefined if that cannot be done. */
  comparerWith(printed: string): Comparer | undefined {
    const { comparerWith, ordinal, param, read } = this.codec;
    if (comparerWith) return comparerWith(this.sql, printed);
    const value = ordinal ? undefined : param?.of(valueToKey(read(printed)));
    return value === undefined ? undefined : comparerOf(this.sql, param!.cast(bound(value)));
  }

  /** The text that a table makes of the value. */
  text(): Sql {
    return (this.codec.text ?? this.codec.print)(this.sql);
  }

  /** The printed value as an expression of its own, for grouping by exact text. */
  printed(): Expression {
    return new Expression(this.print(), { ...EXACT_TEXT, read: this.codec.read }, this.#dialect);
  }

  /** What a driver gave for `print()`, as a JavaScript value. */
  read(printed: unknown): unknown {
    return printed === null ? null : this.codec.read(fieldToText(printed));
  }

  get mayBeMissing(): boolean {
    return this.isNullable || !!this.codec.isMissing;
  }

  /** True for NULL, NaN and blank text. */
  isMissing(): Sql {
    return anyOf([sql`${this.sql} IS NULL`, this.codec.isMissing?.(this.sql) ?? NEVER]);
  }

  /** Negates `isMissing`, since `IS NOT NULL` is false for a PostgreSQL composite with a NULL field. */
  isPresent(): Sql {
    return sql`NOT (${this.isMissing()})`;
  }

  /** `value`, or NULL where this expression is missing. */
  present(value: Sql = this.sql): Expression {
    const isMissing = this.codec.isMissing?.(this.sql);
    return this.withSql(
      isMissing ? sql`CASE WHEN ${isMissing} THEN NULL ELSE ${value} END` : value,
    );
  }

  /** For group keys: NaN counts as the missing key, but blank text is a key of its own. */
  withoutNan(): Expression {
    return this.codec.kind === 'number' ? this.present() : this;
  }

  /** The aggregate `min` or `max` of the values that are present. */
  extreme(name: 'min' | 'max'): Expression {
    const aggregate = verbatim(name);
    return this.withSql(
      this.codec.extreme?.(aggregate, this.sql, this.isPresent()) ??
        sql`${aggregate}(${this.present().sql})`,
    );
  }

  /** For values from application code, as in `where`. The engine converts any that is not a key of the type. */
  isOneOf(values: readonly SqlValue[]): Sql {
    const { timeOf } = this.#dialect;
    const [keys, times, others]: [string[], number[], SqlValue[]] = [[], [], []];
    for (const value of values.filter((one) => one !== null)) {
      const isKey =
        value instanceof Date
          ? this.codec.kind === 'moment'
          : typeof value !== 'boolean' && this.codec.param?.of(`${value}`) !== undefined;
      if (isKey) keys.push(valueToKey(value));
      else if (value instanceof Date && timeOf) times.push(+value);
      else others.push(value);
    }
    return anyOf([
      this.equals(keys),
      times.length ? isIn(timeOf!(this.sql), times, this.#dialect) : NEVER,
      others.length ? sql`${this.sql} IN (${others})` : NEVER,
      values.includes(null) ? sql`${this.sql} IS NULL` : NEVER,
    ]);
  }

  /** For the keys of a pivot, whose groups follow the engine's collation. No key causes an error. */
  equals(keys: readonly string[]): Sql {
    const { kind, param, equals } = this.codec;
    if (equals) return equals(this.sql, keys, this.#dialect);
    const [params, others]: [string[], string[]] = [[], []];
    for (const key of keys) {
      const found = param?.of(key);
      if (found !== undefined) params.push(found);
      // Every number and boolean has a parameter, so no record has this key.
      else if (kind !== 'number' && kind !== 'boolean') others.push(key);
    }
    return anyOf([
      isIn(this.sql, params, this.#dialect, param?.cast),
      isIn(this.text(), others, this.#dialect),
    ]);
  }

  /** For the keys of records, which must match exactly, whatever the collation. */
  hasKey(keys: readonly string[]): Sql {
    const isExactly = this.codec.isExactly?.(this.sql, keys, this.#dialect);
    return allOf([this.equals(keys), isExactly ?? ALWAYS]);
  }

  /** For a filter choice or a parent, in whose key a table has rounded floats and composed accents (NFC). */
  isShownAs(key: string): Sql {
    return (
      this.codec.isShownAs?.(this.sql, key, this.#dialect) ??
      this.hasKey([key, key.normalize('NFD')])
    );
  }

  isInRange(range: Range): Sql {
    const { isInRange, isMissing } = this.codec;
    if (!isInRange) return isBetween(this.#dialect.numberOf(this.text()), range);
    // Engines order NaN above every number, so a range without an upper bound must exclude it.
    const mayMatchNan = isMissing && range[1] === undefined;
    return allOf([isInRange(this.sql, range), mayMatchNan ? this.isPresent() : ALWAYS]);
  }

  /** The days count from 1970. A numeric value is read as epoch milliseconds, as a date format reads it. */
  isInDays(days: Range, timeZone: string): Sql {
    const { kind, isInDays } = this.codec;
    if (isInDays) return isInDays(this.sql, days, timeZone);
    if (kind === 'number') {
      const [from, to] = momentsOf(days, timeZone);
      return this.isInRange([
        from > -Infinity ? from : undefined,
        to < Infinity ? to - 1 : undefined,
      ]);
    }
    const date = this.dateOf(timeZone);
    return date ? isBetween(this.#dialect.daysOf(date), days) : NEVER;
  }

  /** The date in a time zone, or NULL for a value without one. Undefined for a type without dates. */
  dateOf(timeZone: string): Sql | undefined {
    const { kind, dateOf } = this.codec;
    if (kind === 'number' || kind === 'boolean') return undefined;
    const date =
      dateOf?.(this.sql, timeZone) ?? this.#dialect.dateOf(this.present().text(), timeZone);
    return sql`(${date})`;
  }
}
