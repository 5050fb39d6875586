import { fail, quote } from '../../../core/base/errors.js';
import { toPath } from '../../../core/base/names.js';
import type { TableColumn } from '../codecs/codec.js';
import { allOf } from '../syntax/conditions.js';
import { enclosed, joinSql, name, Sql, sql } from '../syntax/fragment.js';
import { describeNonPlain, isPlain } from '../syntax/plain.js';

export function toNamedSql(
  given: Readonly<Record<string, Sql>> = {},
  option: string,
): ReadonlyMap<string, Sql> {
  if (!isPlain(given)) {
    fail('invalid-option', `${option} is a plain object, not ${describeNonPlain(given)}.`);
  }
  return new Map(
    Object.entries(given).map(([key, expression]) => {
      if (!(expression instanceof Sql)) {
        fail(
          'invalid-option',
          `${quote(key)} in ${option} is ${quote(expression)}. Write it as sql\`…\`.`,
        );
      }
      return [key, enclosed(expression)];
    }),
  );
}

/** A query, or the parts of a table's name. */
type From = Sql | readonly string[];

export function toFrom(from: unknown): From {
  if (from instanceof Sql) return from;
  if (!(typeof from === 'string' || Array.isArray(from)) || !from.length) {
    fail('invalid-option', `from is the name of a table or sql\`SELECT …\`, not ${quote(from)}.`);
  }
  return toPath(from);
}

/** The records of a source: a table or a query, the conditions on it, and its named expressions. */
export class Relation {
  readonly #from: From;
  readonly #table: Sql;
  readonly #fields: ReadonlyMap<string, Sql>;
  readonly #conditions: readonly Sql[];

  constructor(from: From, fields: ReadonlyMap<string, Sql>, conditions: readonly Sql[] = []) {
    this.#from = from;
    this.#table =
      from instanceof Sql ? sql`${enclosed(from)} AS sw_source` : joinSql(from.map(name), '.');
    this.#fields = fields;
    this.#conditions = conditions;
  }

  /** A named expression, or else a column. */
  field(field: string): Sql {
    return this.#fields.get(field) ?? name(field);
  }

  defines(field: string): boolean {
    return this.#fields.has(field);
  }

  /** The table and column name, for a catalog lookup. Undefined unless `value` is a bare table column. */
  tableColumnOf(value: Sql): TableColumn | undefined {
    const [part, ...rest] = value.parts;
    const isName = typeof part === 'object' && 'name' in part && !rest.length;
    return isName && !(this.#from instanceof Sql) ? { table: this.#from, ...part } : undefined;
  }

  where(condition: Sql): Relation {
    return new Relation(this.#from, this.#fields, [...this.#conditions, enclosed(condition)]);
  }

  select(columns: readonly Sql[]): Sql {
    const where = this.#conditions.length ? sql` WHERE ${allOf(this.#conditions)}` : sql``;
    return sql`SELECT ${columns} FROM ${this.#table}${where}`;
  }
}
