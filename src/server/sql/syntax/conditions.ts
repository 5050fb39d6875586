import type { Param, Sql } from './fragment.js';
import { bound, sql, verbatim } from './fragment.js';

/** Builds a balanced tree, since engines limit the depth of an expression. */
function combine(conditions: readonly Sql[], operator: Sql, identity: Sql): Sql {
  if (conditions.length < 2) return conditions[0] ?? identity;
  const half = conditions.length >> 1;
  const [left, right] = [conditions.slice(0, half), conditions.slice(half)];
  return sql`(${combine(left, operator, identity)} ${operator} ${combine(right, operator, identity)})`;
}

export const ALWAYS: Sql = sql`1 = 1`;
export const NEVER: Sql = sql`1 = 0`;

export const allOf = (conditions: readonly Sql[]): Sql =>
  combine(
    conditions.filter((condition) => condition !== ALWAYS),
    sql`AND`,
    ALWAYS,
  );

export const anyOf = (conditions: readonly Sql[]): Sql =>
  combine(
    conditions.filter((condition) => condition !== NEVER),
    sql`OR`,
    NEVER,
  );

export type Comparer = (operator: '<' | '=' | '>') => Sql;

export const comparerOf =
  (left: Sql, right: Sql): Comparer =>
  (operator) =>
    sql`${left} ${verbatim(operator)} ${right}`;

/** Both ends are included. An end that is undefined is open. */
export type Range = readonly [min: number | undefined, max: number | undefined];

/**
 * True for a value in the range. With two open ends, that is any value but NULL. `toSql` turns an end
 * into a parameter, and gets 1 for the lower end or -1 for the upper.
 */
export function isBetween(
  value: Sql,
  range: Range,
  toSql: (end: number, side: number) => Sql = bound,
): Sql {
  const [min, max] = range.map((end, at) => (end === undefined ? end : toSql(end, at ? -1 : 1)));
  if (min && max) return sql`${value} BETWEEN ${min} AND ${max}`;
  return min ? sql`${value} >= ${min}` : max ? sql`${value} <= ${max}` : sql`${value} IS NOT NULL`;
}

/** How an engine tests whether a value is in a list or a subquery. */
export interface ListSyntax {
  /** A query with a row for each item, in the column `sw__item`. Set only if a long `IN` is too slow. */
  unnest?(items: readonly Param[]): Sql;
  /** The operator for a subquery, if plain `IN` is not enough. */
  readonly inQuery?: Sql;
}

export const isInQuery = (value: Sql, query: Sql, dialect: ListSyntax): Sql =>
  sql`${value} ${dialect.inQuery ?? sql`IN`} (${query})`;

/** Up to this length, a list binds each item separately, so that the planner can estimate selectivity. */
export const SHORT_LIST = 32;

/** `cast` gives a parameter the type of `value`. */
export function isIn(
  value: Sql,
  items: readonly Param[],
  dialect: ListSyntax,
  cast = (param: Sql): Sql => param,
): Sql {
  const distinct = [...new Set(items)];
  if (!distinct.length) return NEVER;
  if (distinct.length <= SHORT_LIST || !dialect.unnest) {
    return sql`${value} IN (${distinct.map((item) => cast(bound(item)))})`;
  }
  const rows = sql`SELECT ${cast(sql`sw__item`)} FROM (${dialect.unnest(distinct)}) AS sw__items`;
  return isInQuery(value, rows, dialect);
}
