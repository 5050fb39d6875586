import { fail } from '../../base/errors.js';
import { MAX_SLOTS } from '../../base/limits.js';
import { remember } from '../../base/remember.js';
import { otherKey, toPlain } from '../../data/aggregates/form.js';
import type { AnyRecord } from '../../options/types.js';
import type { Database } from '../database.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { join, sql, verbatim } from '../fragment.js';
import type { Relation } from '../relation.js';
import type { Records } from '../steps.js';
import { Steps } from '../steps.js';
import { firstDayOf } from './keys.js';
import type { Key, Plan } from './plan.js';
import { columnOf, groupColumnsOf } from './plan.js';
import { grouped, keyedRecords } from './records.js';
import { partsOf, valueFrom } from './values.js';

/** The keys that a cell or a total still has, on each axis. */
type Level = readonly [rows: readonly Key[], cols: readonly Key[]];

function levelsOf({ rows, cols, hasTotals }: Plan): Level[] {
  const beginningsOf = (keys: readonly Key[]): (readonly Key[])[] =>
    hasTotals ? [keys, ...keys.map((_, depth) => keys.slice(0, depth))] : [keys];
  return beginningsOf(rows).flatMap((row) => beginningsOf(cols).map((col): Level => [row, col]));
}

/** A row for each cell and total. `sw_up` and `sw_left` count the keys that it rolls up. */
function cellsOf(records: Records, plan: Plan, dialect: Dialect): Sql {
  const { rows, cols, keys, values } = plan;
  const levels = levelsOf(plan);
  const marks = (up: Sql, left: Sql): Sql[] => [sql`${up} AS sw_up`, sql`${left} AS sw_left`];
  if (dialect.hasGroupingSets && levels.length > 1) {
    // Only `grouping` tells a rolled-up key, which ClickHouse gives as 0 or as empty text.
    const rolled = (axis: readonly Key[]): Sql =>
      join([sql`0`, ...axis.map((key) => sql`grouping(${columnOf(key)})`)], ' + ');
    const groups = groupColumnsOf(keys);
    const sets = levels.map((level) => sql`(${join(groupColumnsOf(level.flat()))})`);
    const columns = [...groups, ...marks(rolled(rows), rolled(cols))];
    return grouped(records, { columns, groups, values }, dialect, sql`GROUPING SETS (${sets})`);
  }
  const branches = levels.map(([row, col]) => {
    const kept = [...row, ...col];
    const columns = [
      ...keys.flatMap((key) =>
        groupColumnsOf([key]).map((column) => (kept.includes(key) ? column : sql`NULL`)),
      ),
      ...marks(verbatim(rows.length - row.length), verbatim(cols.length - col.length)),
    ];
    return grouped(records, { columns, groups: groupColumnsOf(kept), values }, dialect);
  });
  return join(branches, '\nUNION ALL ');
}

function statementOf(relation: Relation, plan: Plan, dialect: Dialect): Sql {
  const { rows, cols, keys, values, slotsPerCell } = plan;
  const steps = new Steps();
  const cells = steps.add(cellsOf(keyedRecords(steps, relation, plan, dialect), plan, dialect));

  const lineOf = (axis: readonly Key[], rolled: Sql): Sql =>
    axis.length ? sql`dense_rank() OVER (ORDER BY ${rolled}, ${groupColumnsOf(axis)})` : sql`1`;
  // A collation may join "Oslo" and "oslo", and then spell that key either way in each group.
  const spellings = keys.map((key) => {
    const column = columnOf(key);
    const spelt = key.by ? column : sql`first_value(${column}) OVER (PARTITION BY ${column})`;
    return sql`${spelt} AS ${columnOf(key, 'spelt')}`;
  });
  const lines = steps.add(
    sql`SELECT *, ${[
      ...spellings,
      sql`${lineOf(rows, sql`sw_up`)} AS sw_y`,
      sql`${lineOf(cols, sql`sw_left`)} AS sw_x`,
    ]} FROM ${cells}`,
  );
  const sized = steps.add(
    sql`SELECT *, max(CASE WHEN sw_up = 0 THEN sw_y END) OVER () AS sw_height,
      max(CASE WHEN sw_left = 0 THEN sw_x END) OVER () AS sw_width, row_number() OVER () AS sw_n FROM ${lines}`,
  );

  const columns = [
    ...keys.flatMap((key) => {
      const spelt = columnOf(key, 'spelt');
      const own = sql`${key.by ? spelt : dialect.encode(spelt)} AS ${columnOf(key, 'out')}`;
      return key.top ? [own, columnOf(key, 'other')] : own;
    }),
    ...values.flatMap((value) =>
      Object.keys(partsOf(value, dialect)).map(
        (part) =>
          sql`${dialect.encode(columnOf(value, part))} AS ${columnOf(value, `${part}_out`)}`,
      ),
    ),
  ];
  // Of a table that is too large, one row comes, which tells its size.
  const fits = sql`sw_height * sw_width * ${verbatim(slotsPerCell)} <= ${verbatim(MAX_SLOTS)}`;
  return steps.finish(
    sql`SELECT ${columns}, sw_up, sw_left, sw_height, sw_width FROM ${sized} WHERE ${fits} OR sw_n = 1 ORDER BY sw_y, sw_x`,
  );
}

/** Gives a key in its plain form. Each is decoded once, since it stands in many rows. */
function keyReader(key: Key, database: Database): (row: AnyRecord) => unknown {
  const [out, other] = [`${key.alias}_out`, `${key.alias}_other`];
  const known = new Map<unknown, unknown>();
  return (row) => {
    if (key.top && Number(row[other])) return otherKey();
    const given = row[out];
    return remember(known, given, () =>
      key.by && given !== null ? firstDayOf(key, Number(given)) : toPlain(database.decode(given)),
    );
  };
}

/** The cells and totals of a pivot, from one statement, in the form that `fromAggregates` takes. */
export async function fetchAggregates(
  database: Database,
  relation: Relation,
  plan: Plan,
  signal?: AbortSignal,
): Promise<AnyRecord[]> {
  const { rows, cols, keys, values, slotsPerCell } = plan;
  const result = await database.fetch(statementOf(relation, plan, database.dialect), signal);
  const [height, width] = [
    Number(result[0]?.sw_height),
    Number(result[0]?.sw_width) * slotsPerCell,
  ];
  if (result.length && Number.isNaN(height)) {
    fail('invalid-value', 'run must give the rows as they come, with the names of their columns.');
  }
  if (height * width > MAX_SLOTS) {
    fail(
      'limit',
      `${height} rows × ${width} columns is past the limit of ${MAX_SLOTS} slots. Narrow it with where, top or a longer period.`,
    );
  }
  const readers = keys.map((key) => keyReader(key, database));
  return result.map((row) => {
    const [depth, across] = [rows.length - Number(row.sw_up), cols.length - Number(row.sw_left)];
    const entries: [string, unknown][] = [];
    keys.forEach(({ name }, index) => {
      const isKept = index < rows.length ? index < depth : index - rows.length < across;
      if (isKept) entries.push([name, readers[index]!(row)]);
    });
    for (const value of values) {
      const encoded = (part: string): unknown => row[`${value.alias}_${part}_out`] ?? null;
      const read = (part: string): unknown => database.decode(encoded(part));
      entries.push([
        value.name,
        toPlain(valueFrom(value, read, (part) => database.isText(encoded(part)))),
      ]);
    }
    return Object.fromEntries(entries);
  });
}
