import type { Sql } from '../fragment.js';
import { sql } from '../fragment.js';
import type { Relation } from '../relation.js';
import type { Store } from './store.js';

// Records that name their parents.

/** True for each record that meets the condition, and for its ancestors and its descendants. */
export function isAmongKin({ relation, key, tree }: Store, condition: Sql): Sql {
  const columns = [sql`${key} AS sw_id`, sql`${tree!.parent} AS sw_parent`];
  // The count of levels ends a walk around a cycle.
  const walk = (name: Sql, step: Sql): Sql => sql`${name} AS (
    SELECT sw_id, sw_parent, 256 AS sw_levels FROM sw_hits
    UNION ALL SELECT sw_next.sw_id, sw_next.sw_parent, sw_last.sw_levels - 1
    FROM (${relation.select(columns)}) AS sw_next JOIN ${name} AS sw_last ON ${step}
    WHERE sw_last.sw_levels > 0)`;
  return sql`${key} IN (SELECT sw_id FROM (
    WITH RECURSIVE sw_hits AS (${relation.where(condition).select(columns)}),
    ${walk(sql`sw_above`, sql`sw_next.sw_id = sw_last.sw_parent`)},
    ${walk(sql`sw_below`, sql`sw_next.sw_parent = sw_last.sw_id`)}
    SELECT sw_id FROM (SELECT sw_id FROM sw_above UNION ALL SELECT sw_id FROM sw_below) AS sw_both
  ) AS sw_kin)`;
}

/** Those of some records that a total counts. */
export function countedIn({ relation, key, tree }: Store, records: Relation): Relation {
  if (!tree || tree.totalRecords === 'all') return records;
  const { parent, totalRecords } = tree;
  if (totalRecords === 'roots') return records.where(sql`${parent} IS NULL`);
  const parents = relation.where(sql`${parent} IS NOT NULL`).select([parent]);
  return records.where(sql`${key} NOT IN (${parents})`);
}
