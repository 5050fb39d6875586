import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { join, sql, verbatim } from '../fragment.js';
import type { Relation } from '../relation.js';
import type { Records, Steps } from '../steps.js';
import { recordsOf } from '../steps.js';
import { countOf, periodOf, withoutMissing, withoutNan } from './keys.js';
import type { Key, Plan, Value } from './plan.js';
import { columnOf, groupColumnsOf } from './plan.js';
import { numberingOf, partsOf, rankOf } from './values.js';

/** The aggregates of some values, for each group of the records. */
export function grouped(
  records: Records,
  { columns, groups, values }: { columns: Sql[]; groups: Sql[]; values: readonly Value[] },
  dialect: Dialect,
  groupBy = join(groups),
): Sql {
  const parts = values.flatMap((value) =>
    Object.entries(partsOf(value, dialect)).map(
      ([part, aggregate]) => sql`${aggregate} AS ${columnOf(value, part)}`,
    ),
  );
  const numbering = values.flatMap((value) =>
    value.aggregate === 'median' && !dialect.middles ? numberingOf(value, groups) : [],
  );
  const select = records.add(numbering).select([...columns, ...parts]);
  // A total of no records would still be a row.
  return sql`${select}${groups.length ? sql` GROUP BY ${groupBy}` : sql``} HAVING count(*) > 0`;
}

/** The records with their keys and values. `isWhole` keeps their own columns too. */
export function keyedRecords(
  steps: Steps,
  relation: Relation,
  plan: Plan,
  dialect: Dialect,
  isWhole = plan.values.some(({ expression }) => expression),
): Records {
  const { keys, timeZone } = plan;
  const dated = keys.filter(({ by }) => by);
  const values = plan.values.filter(({ field, expression }) => field !== undefined && !expression);
  const given = [...keys, ...values].map((one, index) => {
    const field = relation.field(one.field!);
    return sql`${dialect.apart?.(field, index) ?? field} AS ${columnOf(one, 'given')}`;
  });
  const present = (one: Key | Value, part?: string): Sql =>
    sql`${withoutMissing(columnOf(one, 'given'), dialect)} AS ${columnOf(one, part)}`;
  const dateOf = (key: Key): Sql =>
    sql`${dialect.dateOf(columnOf(key, 'present'), timeZone)} AS ${columnOf(key, 'date')}`;
  const keyOf = (key: Key): Sql => {
    const own = key.by
      ? periodOf(key, countOf(key, columnOf(key, 'date'), dialect), columnOf(key, 'present'))
      : withoutNan(columnOf(key, 'given'), dialect);
    return sql`${own} AS ${columnOf(key, key.top ? 'own' : undefined)}`;
  };

  let records = recordsOf(relation, given, isWhole, steps, dialect)
    .add([...values.map((value) => present(value)), ...dated.map((key) => present(key, 'present'))])
    .add(dated.map(dateOf))
    .add(keys.map(keyOf));
  for (const axis of [plan.rows, plan.cols]) {
    axis.forEach((key, depth) => {
      if (!key.top) return;
      records = withOther(steps, records, key, axis.slice(0, depth), plan.values[0]!, dialect);
    });
  }
  return records;
}

/** Ranks the keys within each outer group, and moves the records of the smaller ones to "Other". */
function withOther(
  steps: Steps,
  records: Records,
  key: Key,
  outer: readonly Key[],
  value: Value,
  dialect: Dialect,
): Records {
  const [own, parents, rank] = [columnOf(key, 'own'), groupColumnsOf(outer), rankOf(value)];
  const groups = [...parents, own];
  const sizes = steps.add(grouped(records, { columns: groups, groups, values: [value] }, dialect));
  const partition = parents.length ? sql`PARTITION BY ${parents} ` : sql``;
  const order = sql`(${rank}) IS NULL, ${rank} DESC, ${own} IS NULL, ${own}`;
  const ranks = steps.add(
    sql`SELECT ${groups}, row_number() OVER (${partition}ORDER BY ${order}) AS sw_place FROM ${sizes}`,
  );
  const largest = steps.add(
    sql`SELECT ${groups} FROM ${ranks} WHERE sw_place <= ${verbatim(key.top!)}`,
  );
  const kept = columnOf(key, 'kept');
  return records
    .mark(kept, groups, largest)
    .add([
      sql`CASE WHEN ${kept} = 1 THEN ${own} END AS ${columnOf(key)}`,
      sql`CASE WHEN ${kept} = 1 THEN 0 ELSE 1 END AS ${columnOf(key, 'other')}`,
    ]);
}
