import type { Dialect } from '../dialects/dialect.js';
import type { Expression } from '../session/expression.js';
import { periodOf } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql, verbatim } from '../syntax/fragment.js';
import { withAncestors } from './ancestors.js';
import type { CteChain, DerivedRecords } from './cte-chain.js';
import { deriveRecords } from './cte-chain.js';
import type { PivotPlan, PlannedKey, PlannedValue } from './plan.js';
import { columnOf, groupColumnsOf, inputOf, keysOf, weightInputOf } from './plan.js';
import { partsOf, rankOf } from './values.js';
import { windowsOf } from './windows.js';

/** The aggregates of some values, for each group of the records. */
export function grouped(
  records: DerivedRecords,
  { columns, groups, values }: { columns: Sql[]; groups: Sql[]; values: readonly PlannedValue[] },
  dialect: Dialect,
  groupBy = joinSql(groups),
): Sql {
  const parts = values.flatMap((value) =>
    Object.entries(partsOf(value, dialect)).map(
      ([part, aggregate]) => sql`${aggregate.sql} AS ${columnOf(value, part)}`,
    ),
  );
  const windows = values.flatMap((value) => windowsOf(value, groups, dialect));
  const select = records.add(windows).select([...columns, ...parts]);
  // Without the HAVING, an aggregate over no records would still return a row.
  return sql`${select}${groups.length ? sql` GROUP BY ${groupBy}` : sql``} HAVING count(*) > 0`;
}

/** What the records of a key are grouped by. */
export function groupedBy(key: PlannedKey, { timeZone }: PivotPlan, dialect: Dialect): Expression {
  const input = inputOf(key);
  if (key.by) return periodOf(key, input, timeZone, dialect);
  // `drill` matches a type without parameters by its text, so it is grouped by text too. Otherwise the
  // group '1 day' would include the equal interval '24:00:00', which `drill` would miss.
  return input.codec.kind === 'other' && !input.codec.param ? input.printed() : input.withoutNan();
}

/** The records with their keys and values. `keepsAllColumns` keeps the relation's own columns too. */
export function keyedRecords(
  ctes: CteChain,
  relation: Relation,
  plan: PivotPlan,
  dialect: Dialect,
  keepsAllColumns = plan.values.some(({ aggregate }) => aggregate === 'given'),
): DerivedRecords {
  const values = plan.values.filter(({ column, aggregate }) => column && aggregate !== 'given');
  const asInput = (one: PlannedKey | PlannedValue): Sql =>
    sql`${one.column!.sql} AS ${inputOf(one).sql}`;
  const ancestors = keysOf(plan).filter(({ ancestorOf }) => ancestorOf);
  const input = [...keysOf(plan).filter(({ ancestorOf }) => !ancestorOf), ...values].map(asInput);
  for (const value of values) {
    if (value.weight) input.push(sql`${value.weight.sql} AS ${weightInputOf(value).sql}`);
  }
  const keys = keysOf(plan).map((key, index) => {
    const groupKey = groupedBy(key, plan, dialect).sql;
    return sql`${dialect.distinctGroupKey?.(groupKey, index) ?? groupKey} AS ${columnOf(key, key.top ? 'own' : undefined)}`;
  });

  let records = deriveRecords(relation, input, keepsAllColumns, ctes, dialect);
  for (const key of new Set(ancestors.map(({ ancestorOf }) => ancestorOf!)))
    records = withAncestors(ctes, records, key, dialect);
  records = records.add(ancestors.map(asInput)).add(keys);
  for (const axis of [plan.rows, plan.cols]) {
    axis.forEach((key, depth) => {
      if (!key.top) return;
      records = withOther(ctes, records, key, axis.slice(0, depth), plan.values[0]!, dialect);
    });
  }
  return records;
}

/** Ranks the keys within each outer group, and moves the records of the smaller ones to "Other". */
function withOther(
  ctes: CteChain,
  records: DerivedRecords,
  key: PlannedKey,
  outer: readonly PlannedKey[],
  value: PlannedValue,
  dialect: Dialect,
): DerivedRecords {
  const [originalKey, parents, rank] = [columnOf(key, 'own'), groupColumnsOf(outer), rankOf(value)];
  const groups = [...parents, originalKey];
  const sizes = ctes.add(grouped(records, { columns: groups, groups, values: [value] }, dialect));
  const partition = parents.length ? sql`PARTITION BY ${parents} ` : sql``;
  const order = sql`(${rank}) IS NULL, ${rank} DESC, ${originalKey} IS NULL, ${originalKey}`;
  const ranks = ctes.add(
    sql`SELECT ${groups}, row_number() OVER (${partition}ORDER BY ${order}) AS sw__place FROM ${sizes}`,
  );
  const largest = ctes.add(
    sql`SELECT ${groups} FROM ${ranks} WHERE sw__place <= ${verbatim(key.top!)}`,
  );
  const kept = columnOf(key, 'kept');
  return records
    .mark(kept, groups, largest)
    .add([
      sql`CASE WHEN ${kept} > 0 THEN ${originalKey} END AS ${columnOf(key)}`,
      sql`CASE WHEN ${kept} > 0 THEN 0 ELSE 1 END AS ${columnOf(key, 'other')}`,
    ]);
}
