import { fail, quote } from '../../../core/base/errors.js';
import { allOf } from '../syntax/conditions.js';
import type { SqlValue } from '../syntax/fragment.js';
import { bound, Sql } from '../syntax/fragment.js';
import { describeNonPlain, isPlain } from '../syntax/plain.js';
import type { Relation } from './relation.js';
import type { Types, UntypedExpression } from './schema.js';

/** A condition in SQL, or the value or list of values that each field must have. */
export type SqlWhere = Sql | Readonly<Record<string, SqlValue | readonly SqlValue[]>>;

/** A validated `where`, which becomes SQL once the types of its fields are known. */
export interface WhereClause {
  readonly needs: readonly UntypedExpression[];
  toSql(types: Types): Sql;
}

/** Rejects anything that it cannot read in full, since a dropped condition exposes every tenant's records. */
export function toWhereClause(where: unknown, relation: Relation): WhereClause {
  if (where instanceof Sql) return { needs: [], toSql: () => where };
  if (!isPlain(where)) {
    fail(
      'invalid-option',
      `where is sql\`…\` or a plain object such as { tenant: 7 }, not ${describeNonPlain(where)}.`,
    );
  }
  const predicates = Object.entries(where).map(([field, value]) => {
    if (value === undefined) {
      fail(
        'invalid-option',
        `${quote(field)} in where is undefined. Give a value, or leave it out.`,
      );
    }
    const values = [value].flat() as SqlValue[];
    // Rejects an unbindable value here, where the mistake is, rather than at the first query.
    values.forEach(bound);
    return { need: relation.field(field), values };
  });
  return {
    needs: predicates.map(({ need }) => need),
    toSql: (types) => allOf(predicates.map(({ need, values }) => types.of(need).isOneOf(values))),
  };
}
