import { fail, quote } from '../base/errors.js';
import type { Dialect } from './dialect.js';
import { isFloat } from './dialect.js';
import type { SqlValue } from './fragment.js';
import { Sql } from './fragment.js';
import { describe, isPlain } from './plain.js';
import type { Relation } from './relation.js';
import { allOf, anyOf, isOneOf } from './relation.js';

/** A condition in SQL, or the value or list of values that each field must have. */
export type SqlWhere = Sql | Readonly<Record<string, SqlValue | readonly SqlValue[]>>;

/** Compares as `IN` does, except where that would miss a value that the column shows. */
export function hasValue(column: Sql, values: readonly unknown[], dialect: Dialect): Sql {
  const [plain, floats, times]: [unknown[], unknown[], number[]] = [[], [], []];
  for (const value of values) {
    if (value instanceof Date && dialect.timeOf) times.push(+value);
    // The 0.1 of a 4-byte float is not that of JavaScript, but it is printed the same.
    else if (isFloat(value)) floats.push(value);
    else plain.push(value);
  }
  return anyOf([
    ...(plain.length ? [isOneOf(column, plain)] : []),
    ...(floats.length ? [isOneOf(dialect.number(column), floats)] : []),
    ...(times.length ? [isOneOf(dialect.timeOf!(column), times)] : []),
  ]);
}

/** Refuses all that it cannot read whole, since a lost condition shows every tenant's records. */
export function toCondition(where: unknown, relation: Relation, dialect: Dialect): Sql {
  if (where instanceof Sql) return where;
  if (!isPlain(where)) {
    fail(
      'invalid-option',
      `where is sql\`…\` or a plain object such as { tenant: 7 }, not ${describe(where)}.`,
    );
  }
  return allOf(
    Object.entries(where).map(([field, value]) => {
      if (value === undefined) {
        fail(
          'invalid-option',
          `${quote(field)} in where is undefined. Give a value, or leave it out.`,
        );
      }
      return hasValue(relation.field(field), [value].flat(), dialect);
    }),
  );
}
