import { fail, quote } from '../base/errors.js';
import { toPath } from '../base/names.js';
import { bound, enclosed, join, name, Sql, sql } from './fragment.js';
import { describe, isPlain } from './plain.js';

export type Expressions = Readonly<Record<string, Sql>>;

/** Nests by halves, since engines limit the depth of an expression. */
function combine(conditions: readonly Sql[], word: Sql, none: Sql): Sql {
  if (conditions.length < 2) return conditions[0] ?? none;
  const half = conditions.length >> 1;
  const [left, right] = [conditions.slice(0, half), conditions.slice(half)];
  return sql`(${combine(left, word, none)} ${word} ${combine(right, word, none)})`;
}

export const allOf = (conditions: readonly Sql[]): Sql => combine(conditions, sql`AND`, sql`1 = 1`);
export const anyOf = (conditions: readonly Sql[]): Sql => combine(conditions, sql`OR`, sql`1 = 0`);

export function isOneOf(column: Sql, values: readonly unknown[]): Sql {
  const present = values.filter((value) => value !== null).map(bound);
  return anyOf([
    ...(present.length ? [sql`${column} IN (${present})`] : []),
    ...(values.includes(null) ? [sql`${column} IS NULL`] : []),
  ]);
}

export function toExpressions(given: Expressions = {}, option: string): ReadonlyMap<string, Sql> {
  if (!isPlain(given)) {
    fail('invalid-option', `${option} is a plain object, not ${describe(given)}.`);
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

export function toTable(from: unknown): Sql {
  if (from instanceof Sql) return sql`${enclosed(from)} AS sw_source`;
  if (!(typeof from === 'string' || Array.isArray(from)) || !from.length) {
    fail('invalid-option', `from is the name of a table or sql\`SELECT …\`, not ${quote(from)}.`);
  }
  return join(toPath(from).map(name), '.');
}

/** The records of a source: a table or a query, the conditions on it, and its named expressions. */
export class Relation {
  readonly #table: Sql;
  readonly #fields: ReadonlyMap<string, Sql>;
  readonly #conditions: readonly Sql[];

  constructor(table: Sql, fields: ReadonlyMap<string, Sql>, conditions: readonly Sql[] = []) {
    this.#table = table;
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

  /** The same records with more named expressions. */
  with(fields: readonly (readonly [string, Sql])[]): Relation {
    return new Relation(this.#table, new Map([...this.#fields, ...fields]), this.#conditions);
  }

  /**
   * The same records with more columns, each `expression AS name`. The limit is past any table. It
   * keeps a planner from copying a long expression to each place that names it.
   */
  extended(columns: readonly Sql[]): Relation {
    const last = this.#table.parts.at(-1)!;
    // A user's expression may name its table.
    const alias = typeof last === 'string' ? sql`sw_source` : new Sql([last]);
    const select = this.select([sql`*`, ...columns]);
    return new Relation(sql`(${select} LIMIT 1000000000000000 OFFSET 0) AS ${alias}`, this.#fields);
  }

  where(condition: Sql): Relation {
    return new Relation(this.#table, this.#fields, [...this.#conditions, enclosed(condition)]);
  }

  select(columns: readonly Sql[]): Sql {
    const where = this.#conditions.length ? sql` WHERE ${allOf(this.#conditions)}` : sql``;
    return sql`SELECT ${columns} FROM ${this.#table}${where}`;
  }
}
