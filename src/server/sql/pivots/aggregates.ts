// A pivot is aggregated by one statement, which groups the records for the cells and for each level of
// totals, with `GROUPING SETS` or a UNION. The pivot's options are first turned into a plan (plan.ts). The
// result is plain rows for `fromAggregates`, so the table is built by the same code as in memory.

import { fail } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { otherKey, subtreeKey, toPlain } from '../../../data/aggregates/form.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Expression } from '../session/expression.js';
import { firstDayOf } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import type { Session } from '../session/session.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql, verbatim } from '../syntax/fragment.js';
import { ancestorWith, withAncestorKeys } from './ancestors.js';
import type { DerivedRecords } from './cte-chain.js';
import { CteChain } from './cte-chain.js';
import type { PivotPlan, PlannedKey } from './plan.js';
import { columnOf, groupColumnsOf, keysOf } from './plan.js';
import { grouped, groupedBy, keyedRecords } from './records.js';
import { partsOf, valueReader } from './values.js';

/** The keys that a cell or a total is grouped by, on each axis. */
type GroupingSet = readonly [rows: readonly PlannedKey[], cols: readonly PlannedKey[]];

function levelsOf({ rows, cols, hasTotals }: PivotPlan): GroupingSet[] {
  const prefixesOf = (keys: readonly PlannedKey[]): (readonly PlannedKey[])[] =>
    hasTotals ? [keys, ...keys.map((_, depth) => keys.slice(0, depth))] : [keys];
  return prefixesOf(rows).flatMap((row) => prefixesOf(cols).map((col): GroupingSet => [row, col]));
}

/** A row for each cell and total. `sw__up` and `sw__left` count the keys that it rolls up. */
export function cellsOf(records: DerivedRecords, plan: PivotPlan, dialect: Dialect): Sql {
  const { rows, cols, values } = plan;
  const [keys, levels] = [keysOf(plan), levelsOf(plan)];
  const rollups = (up: Sql, left: Sql): Sql[] => [sql`${up} AS sw__up`, sql`${left} AS sw__left`];
  if (dialect.hasGroupingSets && levels.length > 1) {
    // Only `grouping` identifies a rolled-up key, since ClickHouse returns it as 0 or as empty text.
    const rolled = (axis: readonly PlannedKey[]): Sql =>
      joinSql([sql`0`, ...axis.map((key) => sql`grouping(${columnOf(key)})`)], ' + ');
    const groups = groupColumnsOf(keys);
    const sets = levels.map((level) => sql`(${joinSql(groupColumnsOf(level.flat()))})`);
    const columns = [...groups, ...rollups(rolled(rows), rolled(cols))];
    return grouped(records, { columns, groups, values }, dialect, sql`GROUPING SETS (${sets})`);
  }
  const branches = levels.map(([row, col]) => {
    const kept = [...row, ...col];
    const columns = [
      ...keys.flatMap((key) =>
        groupColumnsOf([key]).map((column) => (kept.includes(key) ? column : sql`NULL`)),
      ),
      ...rollups(verbatim(rows.length - row.length), verbatim(cols.length - col.length)),
    ];
    return grouped(records, { columns, groups: groupColumnsOf(kept), values }, dialect);
  });
  return joinSql(branches, '\nUNION ALL ');
}

/** A collation may equate "Oslo" and "oslo", and return either in each group. This column has one for all. */
export function canonicalKeyOf(key: PlannedKey): Sql {
  const column = columnOf(key);
  const canonical = key.by ? column : sql`first_value(${column}) OVER (PARTITION BY ${column})`;
  return sql`${canonical} AS ${columnOf(key, 'spelt')}`;
}

/** The canonical keys and the parts of the values as text, which `axisReader` and `valueReader` read. */
export const printedColumnsOf = (plan: PivotPlan, dialect: Dialect): Sql[] => [
  ...keysOf(plan).flatMap((key) => {
    const canonical = groupedBy(key, plan, dialect).withSql(columnOf(key, 'spelt'));
    const printed = sql`${canonical.print()} AS ${columnOf(key, 'out')}`;
    return key.top ? [printed, columnOf(key, 'other')] : printed;
  }),
  ...plan.values.flatMap((value) =>
    Object.entries(partsOf(value, dialect)).map(
      ([part, aggregate]) =>
        sql`${aggregate.withSql(columnOf(value, part)).print()} AS ${columnOf(value, `${part}_out`)}`,
    ),
  ),
];

function statementOf({ dialect, signature }: Session, relation: Relation, plan: PivotPlan): Sql {
  const { rows, cols, slotsPerCell, maxSlots } = plan;
  const ctes = new CteChain();
  const cells = ctes.add(cellsOf(keyedRecords(ctes, relation, plan, dialect), plan, dialect));

  const positionOf = (axis: readonly PlannedKey[], rolled: Sql): Sql =>
    axis.length ? sql`dense_rank() OVER (ORDER BY ${rolled}, ${groupColumnsOf(axis)})` : sql`1`;
  const positioned = ctes.add(
    sql`SELECT *, ${[
      ...keysOf(plan).map(canonicalKeyOf),
      sql`${positionOf(rows, sql`sw__up`)} AS sw__y`,
      sql`${positionOf(cols, sql`sw__left`)} AS sw__x`,
    ]} FROM ${cells}`,
  );
  const sized = ctes.add(
    sql`SELECT *, max(CASE WHEN sw__up = 0 THEN sw__y END) OVER () AS sw__height,
      max(CASE WHEN sw__left = 0 THEN sw__x END) OVER () AS sw__width, row_number() OVER () AS sw__n FROM ${positioned}`,
  );

  // If the table is too large, only one row is returned, to report its size.
  const fits = sql`sw__height * sw__width * ${verbatim(slotsPerCell)} <= ${verbatim(maxSlots)}`;
  return ctes.finish(
    sql`SELECT ${[...printedColumnsOf(plan, dialect), ...signature]}, sw__up, sw__left, sw__height, sw__width FROM ${sized}
      WHERE ${fits} OR sw__n = 1 ORDER BY sw__y, sw__x`,
  );
}

/** Reads a key from a row as plain JSON. Results are cached, since a key repeats in many rows. */
function keyReader(key: PlannedKey, expression: Expression): (row: AnyRecord) => unknown {
  const [out, other] = [`${key.alias}_out`, `${key.alias}_other`];
  const cache = new Map<unknown, unknown>();
  return (row) => {
    if (key.top && Number(row[other])) return otherKey();
    const given = row[out];
    return remember(cache, given, () => {
      const value = expression.read(given);
      return key.by && value !== null ? firstDayOf(key, Number(value)) : toPlain(value);
    });
  };
}

/** Reads an axis's keys by name, without the last `rolledUp`. Undefined for a total that is no node's. */
export function axisReader(
  keys: readonly PlannedKey[],
  plan: PivotPlan,
  dialect: Dialect,
): (row: AnyRecord, rolledUp: number) => [string, unknown][] | undefined {
  const readers = keys.map((key) => keyReader(key, groupedBy(key, plan, dialect)));
  return (row, rolledUp) => {
    const kept = keys.slice(0, keys.length - rolledUp);
    const entries = kept.flatMap(({ name, ancestorOf }, at): [string, unknown][] =>
      ancestorOf ? [] : [[name, readers[at]!(row)]],
    );
    const last = kept.at(-1);
    if (!last?.ancestorOf) return entries;
    const node = ancestorWith(last.hierarchy!, readers[kept.length - 1]!(row));
    return node && [...entries, [last.name, subtreeKey(node.ids[0])]];
  };
}

/** The cells and totals of a pivot, from one statement, in the form that `fromAggregates` takes. */
export async function fetchAggregates(
  session: Session,
  relation: Relation,
  given: PivotPlan,
): Promise<AnyRecord[]> {
  const { dialect } = session;
  const plan = withAncestorKeys(given, dialect);
  const { rows, cols, values, slotsPerCell, maxSlots } = plan;
  const result = await session.fetch(statementOf(session, relation, plan));
  const [height, width] = [
    Number(result[0]?.sw__height),
    Number(result[0]?.sw__width) * slotsPerCell,
  ];
  if (result.length && Number.isNaN(height)) {
    fail('invalid-value', 'run must give the rows as they come, with the names of their columns.');
  }
  if (height * width > maxSlots) {
    fail(
      'limit',
      `${height} rows × ${width} columns is past the limit of ${maxSlots} slots. Narrow it with where, top or a longer period.`,
    );
  }
  const [readRowKeys, readColKeys] = [
    axisReader(rows, plan, dialect),
    axisReader(cols, plan, dialect),
  ];
  const valueReaders = values.map((value) => valueReader(value, dialect));
  return result.flatMap((row): AnyRecord[] => {
    const [down, across] = [
      readRowKeys(row, Number(row.sw__up)),
      readColKeys(row, Number(row.sw__left)),
    ];
    if (!down || !across) return [];
    const entries = [...down, ...across];
    values.forEach(({ name }, index) => {
      entries.push([name, toPlain(valueReaders[index]!(row))]);
    });
    return [Object.fromEntries(entries)];
  });
}
