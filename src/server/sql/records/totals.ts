import { EXACT_TEXT } from '../codecs/texts.js';
import { fetchAggregates } from '../pivots/aggregates.js';
import type { PlannedKey, PlannedValue } from '../pivots/plan.js';
import { plannedAggregate } from '../pivots/plan.js';
import { Expression } from '../session/expression.js';
import type { Relation } from '../session/relation.js';
import type { Session } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { CatalogColumn } from './catalog.js';
import { MAX_GROUPS } from './group-limit.js';

/** The totals of all records, or of a group. */
export interface GroupTotals {
  readonly count: number;
  /** The column's total as plain JSON (`toPlain`). */
  of(column: CatalogColumn): unknown;
}

export async function fetchCount(session: Session, records: Relation): Promise<number> {
  const [row] = await session.fetch(records.select([sql`count(*) AS sw__count`]));
  return Number(row?.sw__count ?? 0);
}

/**
 * The totals of some records, and of each of their groups, from one statement. `ids` has the id
 * of a record's group on each level. The result takes the id of a group, or none for all records.
 */
export async function fetchTotals(
  session: Session,
  records: Relation,
  columns: readonly CatalogColumn[],
  ids: readonly Sql[] = [],
): Promise<(id?: string) => GroupTotals> {
  const keys = ids.map((id, depth): PlannedKey => {
    const alias = `sw__k${depth}`;
    const column = new Expression(id, EXACT_TEXT, session.dialect);
    return { name: alias, field: alias, column, alias };
  });
  const values: PlannedValue[] = [
    { name: 'count', aggregate: 'count', alias: 'sw__count' },
    ...columns.map(({ field, total, totalOf, weight }, index) => ({
      name: `${index}`,
      field,
      ...plannedAggregate(total!.statistic ?? total!.aggregate),
      weight: weight && session.typed(weight),
      column: session.typed(totalOf),
      alias: `sw__v${index}`,
    })),
  ];
  const rows = await fetchAggregates(session, records, {
    rows: keys,
    cols: [],
    values,
    slotsPerCell: 1,
    maxSlots: MAX_GROUPS,
    hasTotals: true,
    timeZone: 'UTC',
  });
  const byId = new Map(
    rows.map((row) => [keys.flatMap(({ name }) => row[name] ?? []).join('\n'), row]),
  );
  return (id = '') => {
    const row = byId.get(id) ?? {};
    return { count: Number(row.count ?? 0), of: (column) => row[columns.indexOf(column)] ?? null };
  };
}
