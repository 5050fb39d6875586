import { valueToKey } from '../session/expression.js';
import type { Relation } from '../session/relation.js';
import { isInQuery } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { RecordsContext } from './context.js';

// Queries on a tree that is stored as an adjacency list: each record holds its parent's key.

/** True for the children of the record with `parentKey`, or for the roots if that is undefined. */
export function isChildOf(
  { session, key, tree }: RecordsContext,
  parentKey: string | undefined,
): Sql {
  const parent = session.typed(tree!.parent);
  if (parentKey === undefined) return sql`${parent.sql} IS NULL`;
  return key.codec.isPadded && !parent.codec.isPadded
    ? parent.hasKey([parentKey, parentKey.trimEnd()])
    : parent.isShownAs(parentKey);
}

/** True for each record that meets the condition, and for its ancestors and its descendants. */
export function isInMatchingBranch({ session, key, tree }: RecordsContext, condition: Sql): Sql {
  const { relation, dialect } = session;
  const columns = [sql`${key.sql} AS sw__id`, sql`${tree!.parent} AS sw__parent`];
  // The depth limit ends the recursion if the records form a cycle.
  const walk = (name: Sql, step: Sql): Sql => sql`${name} AS (
    SELECT sw__id, sw__parent, 256 AS sw__levels FROM sw__hits
    UNION ALL SELECT sw__next.sw__id, sw__next.sw__parent, sw__last.sw__levels - 1
    FROM (${relation.select(columns)}) AS sw__next JOIN ${name} AS sw__last ON ${step}
    WHERE sw__last.sw__levels > 0)`;
  const branchIds = sql`SELECT sw__id FROM (
    WITH RECURSIVE sw__hits AS (${relation.where(condition).select(columns)}),
    ${walk(sql`sw__above`, sql`sw__next.sw__id = sw__last.sw__parent`)},
    ${walk(sql`sw__below`, sql`sw__next.sw__parent = sw__last.sw__id`)}
    SELECT sw__id FROM (SELECT sw__id FROM sw__above UNION ALL SELECT sw__id FROM sw__below) AS sw__both
  ) AS sw__kin`;
  return isInQuery(key.sql, branchIds, dialect);
}

/** Narrows `records` to those that a total counts, according to `totalRecords`. */
export function countedIn({ session, key, tree }: RecordsContext, records: Relation): Relation {
  if (!tree || tree.totalRecords === 'all') return records;
  const { parent, totalRecords } = tree;
  if (totalRecords === 'roots') return records.where(sql`${parent} IS NULL`);
  const parents = session.relation.where(sql`${parent} IS NOT NULL`).select([parent]);
  return records.where(sql`NOT (${isInQuery(key.sql, parents, session.dialect)})`);
}

/** The subset of `keys` that have a child among `records`. */
export async function parentsAmong(
  { session, key, tree }: RecordsContext,
  records: Relation,
  keys: readonly string[],
): Promise<Set<string>> {
  if (!keys.length) return new Set();
  const parent = session.typed(tree!.parent);
  // A semi-join reads one child of each parent from the index, where DISTINCT reads them all. But it
  // needs columns of one kind, and would follow a collation that ignores case.
  const usesSemiJoin =
    session.dialect.hasIndexes && key.codec.kind === parent.codec.kind && !parent.codec.isExactly;
  const [column, candidates] = usesSemiJoin
    ? [key, session.relation.where(sql`${key.sql} IN (${records.select([parent.sql])})`)]
    : [parent, records];
  const found = candidates
    .where(column.hasKey(keys))
    .select([sql`${column.print()} AS sw__parent`]);
  const rows = await session.fetch(sql`SELECT DISTINCT sw__parent FROM (${found}) AS sw__parents`);
  return new Set(rows.map((row) => valueToKey(column.read(row.sw__parent))));
}
