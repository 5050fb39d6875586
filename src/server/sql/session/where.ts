import { fail, quote } from '../../../core/base/errors.js';
import { allOf } from '../syntax/conditions.js';
import type { SqlValue } from '../syntax/fragment.js';
import { bound, Sql } from '../syntax/fragment.js';
import { describeNonPlain, isPlain } from '../syntax/plain.js';
import type { Relation } from './relation.js';
import type { Types, Untyped } from './schema.js';

/** A condition in SQL, or the value or list of values that each field must have. */
export type SqlWhere = Sql | Readonly<Record<string, SqlValue | readonly SqlValue[]>>;

/** A `where` that was checked, and waits for the types of its fields. */
export interface WhereClause {
  readonly needs: readonly Untyped[];
  toSql(types: Types): Sql;
}

/** Refuses all that it cannot read whole, since a lost condition shows every tenant's records. */
export function toWhereClause(where: unknown, relation: Relation): WhereClause {
  if (where instanceof Sql) return { needs: [], toSql: () => where };
  if (!isPlain(where)) {
    fail(
      'invalid-option',
      `where is sql\`…\` or a plain object such as { tenant: 7 }, not ${describeNonPlain(where)}.`,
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
    toSql: (types) => allOf(tests.map(({ need, values }) => types.of(need).isOneOf(values))),
  };
}
