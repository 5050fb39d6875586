import type { Expression } from '../session/expression.js';
import type { Sql } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';
import type { CheckedRequest } from './request.js';

/** A key of a sort. */
export interface Order {
  readonly column: Expression;
  readonly isDescending: boolean;
}

/** A term of `ORDER BY`. */
export interface Term {
  readonly value: Sql;
  readonly isDescending?: boolean;
  readonly mayBeNull?: boolean;
}

/** The sort keys, ending with the `rowKey`, which breaks all ties. */
export function orderOf(
  { session, key, rowKey }: RecordsContext,
  sort: CheckedRequest['sort'],
): Order[] {
  const order: Order[] = [];
  for (const { column, direction } of sort) {
    if (!column) continue;
    const isDescending = direction === 'desc';
    const isKey = column.field === rowKey && column.sortBy === column.value;
    order.push({ column: isKey ? key : session.typed(column.sortBy), isDescending });
    if (isKey) return order;
  }
  return [...order, { column: key, isDescending: false }];
}

/** Missing values are last in both directions, and tie with each other. */
export const termsOf = ({ key }: RecordsContext, order: readonly Order[]): Term[] =>
  order.map(({ column, isDescending }) =>
    column === key || !column.mayBeMissing
      ? { value: column.sql, isDescending }
      : {
          value: column.present(column.codec.ordinal?.(column.sql)).sql,
          isDescending,
          mayBeNull: true,
        },
  );
