import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { join, sql, verbatim } from '../fragment.js';
import type { Relation } from '../relation.js';
import { allOf } from '../relation.js';
import { countOf, periodOf, withoutMissing, withoutNan } from './keys.js';
import type { Key, Plan, Value } from './plan.js';
import { columnOf, groupColumnsOf } from './plan.js';
import { numberingOf, partsOf, rankOf } from './values.js';

/**
 * A statement as a chain of named steps. Each step adds columns under new names, so a user's
 * expression stands once, and ClickHouse never takes an alias for the column that it came from.
 */
export class Steps {
  readonly #steps: Sql[] = [];

  add(name: string, select: Sql): Sql {
    const table = verbatim(name);
    this.#steps.push(sql`${table} AS (${select})`);
    return table;
  }

  finish(select: Sql): Sql {
    return sql`WITH ${join(this.#steps, ',\n')}\n${select}`;
  }
}

/** The aggregates of some values, for each group of the records in `table`. */
export function grouped(
  table: Sql,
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
  const from = numbering.length
    ? sql`(SELECT ${table}.*, ${numbering} FROM ${table}) AS sw_numbered`
    : table;
  const clause = groups.length ? sql` GROUP BY ${groupBy}` : sql``;
  // A total of no records would still be a row.
  return sql`SELECT ${[...columns, ...parts]} FROM ${from}${clause} HAVING count(*) > 0`;
}

/**
 * Adds the steps that give each record its keys and values, and gives the last of them. `isWhole`
 * keeps the records' own columns too.
 */
export function addRecords(
  steps: Steps,
  relation: Relation,
  plan: Plan,
  dialect: Dialect,
  isWhole = plan.values.some(({ expression }) => expression),
): Sql {
  const { keys, timeZone } = plan;
  const dated = keys.filter(({ by }) => by);
  const values = plan.values.filter(({ field, expression }) => field !== undefined && !expression);
  const read = [...keys, ...values].map(
    (one) => sql`${relation.field(one.field!)} AS ${columnOf(one, 'given')}`,
  );
  let table = steps.add(
    'sw_given',
    relation.select(isWhole ? [sql`*`, ...read] : [...read, sql`1 AS sw_one`]),
  );
  const extend = (name: string, columns: readonly Sql[]): void => {
    if (columns.length) table = steps.add(`sw_${name}`, sql`SELECT *, ${columns} FROM ${table}`);
  };
  const present = (one: Key | Value): Sql => withoutMissing(columnOf(one, 'given'), dialect);

  extend('present', [
    ...values.map((value) => sql`${present(value)} AS ${columnOf(value)}`),
    ...dated.map((key) => sql`${present(key)} AS ${columnOf(key, 'present')}`),
  ]);
  extend(
    'dated',
    dated.map(
      (key) =>
        sql`${dialect.dateOf(columnOf(key, 'present'), timeZone)} AS ${columnOf(key, 'date')}`,
    ),
  );
  extend(
    'keyed',
    keys.map((key) => {
      const own = key.by
        ? periodOf(key, countOf(key, columnOf(key, 'date'), dialect), columnOf(key, 'present'))
        : withoutNan(columnOf(key, 'given'), dialect);
      return sql`${own} AS ${columnOf(key, key.top ? 'own' : undefined)}`;
    }),
  );
  for (const axis of [plan.rows, plan.cols]) {
    axis.forEach((key, depth) => {
      if (key.top)
        table = addTop(steps, table, key, axis.slice(0, depth), plan.values[0]!, dialect);
    });
  }
  return table;
}

/** Ranks the keys within each outer group, and moves the records of the smaller ones to "Other". */
function addTop(
  steps: Steps,
  table: Sql,
  key: Key,
  outer: readonly Key[],
  value: Value,
  dialect: Dialect,
): Sql {
  const [own, parents, rank] = [columnOf(key, 'own'), groupColumnsOf(outer), rankOf(value)];
  const groups = [...parents, own];
  const sizes = steps.add(
    `${key.alias}_sizes`,
    grouped(table, { columns: groups, groups, values: [value] }, dialect),
  );
  const partition = parents.length ? sql`PARTITION BY ${parents} ` : sql``;
  const order = sql`(${rank}) IS NULL, ${rank} DESC, ${own} IS NULL, ${own}`;
  const copyOf = (index: number): Sql => columnOf(key, `match${index}`);
  const place = columnOf(key, 'place');
  const ranks = steps.add(
    `${key.alias}_ranks`,
    sql`SELECT ${groups.map((group, index) => sql`${group} AS ${copyOf(index)}`)}, row_number() OVER (${partition}ORDER BY ${order}) AS ${place} FROM ${sizes}`,
  );
  const top = verbatim(key.top!);
  const matches = allOf(groups.map((group, index) => dialect.same(group, copyOf(index))));
  // Without a match, ClickHouse gives 0 for NULL.
  const isKept = sql`${place} > 0`;
  return steps.add(
    `${key.alias}_top`,
    sql`SELECT ${table}.*, CASE WHEN ${isKept} THEN ${own} END AS ${columnOf(key)}, CASE WHEN ${isKept} THEN 0 ELSE 1 END AS ${columnOf(key, 'other')}
      FROM ${table} LEFT JOIN (SELECT * FROM ${ranks} WHERE ${place} <= ${top}) AS sw_kept ON ${matches}`,
  );
}
