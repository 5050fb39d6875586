import type { AnyRecord } from '../../options/types.js';
import type { Sql } from '../fragment.js';
import { fetchAggregates } from '../pivots/aggregates.js';
import type { Value } from '../pivots/plan.js';
import type { Relation } from '../relation.js';
import type { Column } from './catalog.js';
import type { Store } from './store.js';

/** The totals of all records, or of a group. */
export interface Totals {
  readonly count: number;
  /** In the plain form. */
  of(column: Column): unknown;
}

/**
 * The totals of some records, and of each of their groups, from one statement. `ids` has the id of
 * a record's group on each level. The result takes such an id, or none for all records.
 */
export async function fetchTotals(
  { database, values: expressions, signal }: Store,
  records: Relation,
  columns: readonly Column[],
  ids: readonly Sql[] = [],
): Promise<(id?: string) => Totals> {
  const keys = ids.map((_, depth) => {
    const alias = `sw_k${depth}`;
    return { name: alias, field: alias, yearStart: 1, alias };
  });
  const values: Value[] = [
    { name: 'count', aggregate: 'count', alias: 'sw_count' },
    ...columns.map(({ name, field, total }, index) => ({
      name: `${index}`,
      field,
      aggregate: total!,
      expression: total === 'given' ? expressions.get(name) : undefined,
      alias: `sw_v${index}`,
    })),
  ];
  const rows = await fetchAggregates(
    database,
    records.with(keys.map(({ field }, depth) => [field, ids[depth]!])),
    { rows: keys, cols: [], keys, values, slotsPerCell: 1, hasTotals: true, timeZone: 'UTC' },
    signal,
  );
  const idOf = (row: AnyRecord): unknown =>
    row[keys.findLast(({ name }) => name in row)?.name ?? ''];
  const byId = new Map(rows.map((row) => [idOf(row), row]));
  return (id) => {
    const row = byId.get(id) ?? {};
    return { count: Number(row.count ?? 0), of: (column) => row[columns.indexOf(column)] ?? null };
  };
}
