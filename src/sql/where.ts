import { fail, quote } from '../base/errors.js';
import { allOf, anyOf, isIn, NEVER } from './conditions.js';
import type { Dialect } from './dialect.js';
import type { SqlValue } from './fragment.js';
import { bound, Sql, sql } from './fragment.js';
import { describe, isPlain } from './plain.js';
import type { Relation } from './relation.js';
import type { Expression } from './types/expression.js';
import type { Need, Types } from './types/schema.js';

/** A condition in SQL, or the value or list of values that each field must have. */
export type SqlWhere = Sql | Readonly<Record<string, SqlValue | readonly SqlValue[]>>;

/** A `where` that was checked, and waits for the types of its fields. */
export interface Condition {
  readonly needs: readonly Need[];
  toSql(types: Types, dialect: Dialect): Sql;
}

/** Compares as `IN` does. A value that is no key of the column's type is left to the engine. */
export function hasValue(column: Expression, values: readonly SqlValue[], dialect: Dialect): Sql {
  const [keys, times, others]: [string[], number[], SqlValue[]] = [[], [], []];
  for (const value of values.filter((one) => one !== null)) {
    const isKey =
      /^(string|number|bigint)$/.test(typeof value) &&
      column.codec.param?.of(`${value}`) !== undefined;
    if (isKey) keys.push(`${value}`);
    else if (value instanceof Date && dialect.timeOf) times.push(+value);
    else others.push(value);
  }
  return anyOf([
    keys.length ? column.equals(keys) : NEVER,
    times.length ? isIn(dialect.timeOf!(column.sql), times, dialect) : NEVER,
    others.length ? sql`${column.sql} IN (${others})` : NEVER,
    values.includes(null) ? sql`${column.sql} IS NULL` : NEVER,
  ]);
}

/** Refuses all that it cannot read whole, since a lost condition shows every tenant's records. */
export function toCondition(where: unknown, relation: Relation): Condition {
  if (where instanceof Sql) return { needs: [], toSql: () => where };
  if (!isPlain(where)) {
    fail(
      'invalid-option',
      `where is sql\`…\` or a plain object such as { tenant: 7 }, not ${describe(where)}.`,
    );
  }
  const tests = Object.entries(where).map(([field, value]) => {
    if (value === undefined) {
      fail(
        'invalid-option',
        `${quote(field)} in where is undefined. Give a value, or leave it out.`,
      );
    }
    const values = [value].flat() as SqlValue[];
    // What cannot be bound is refused now, where the mistake is, and not at the first query.
    values.forEach(bound);
    return { need: relation.field(field), values };
  });
  return {
    needs: tests.map(({ need }) => need),
    toSql: (types, dialect) =>
      allOf(tests.map(({ need, values }) => hasValue(types.of(need), values, dialect))),
  };
}
