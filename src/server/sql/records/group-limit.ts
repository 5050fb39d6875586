import type { AnyRecord } from '../../../core/options/types.js';
import type { Session } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { invalidRequest } from './validators.js';

/** The most groups that a request's `groupBy` may make, before any filter. */
export const MAX_GROUPS = 50_000;

/** Runs a query that has a row for each group, and rejects the request if there are too many. */
export async function fetchGroupRows(session: Session, query: Sql): Promise<readonly AnyRecord[]> {
  const rows = await session.fetch(sql`${query} LIMIT ${verbatim(MAX_GROUPS + 1)}`);
  if (rows.length > MAX_GROUPS)
    invalidRequest('groupBy', `is past the limit of ${MAX_GROUPS} groups`);
  return rows;
}
