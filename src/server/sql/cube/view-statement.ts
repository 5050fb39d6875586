// One statement computes a view. It groups the records for each pair of levels, drops the groups that lie within
// closed ones, numbers the members of each group in the order of the sort, and keeps the first of them.

import type { Dialect } from '../dialects/dialect.js';
import { withNullsLast } from '../dialects/dialect.js';
import { canonicalKeyOf, cellsOf, printedColumnsOf } from '../pivots/aggregates.js';
import { CteChain } from '../pivots/cte-chain.js';
import type { PivotPlan, PlannedKey } from '../pivots/plan.js';
import { columnOf, groupColumnsOf, keysOf } from '../pivots/plan.js';
import { keyedRecords } from '../pivots/records.js';
import { rankOf } from '../pivots/values.js';
import type { Relation } from '../session/relation.js';
import type { Session } from '../session/session.js';
import { ALWAYS, allOf, anyOf } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { KeyedDimension } from './conditions.js';
import { isFalse, isInGroups } from './conditions.js';
import type { CheckedLevel, CheckedView } from './request.js';

/** A level of an axis in the statement. */
export interface PlannedLevel extends CheckedLevel, KeyedDimension {
  /** The keys of the levels before it. A tree has several keys for one level. */
  readonly outer: readonly PlannedKey[];
  /** True for the cells that are grouped by this level, rather than rolling it up. */
  readonly isPresent: Sql;
  /** True for the cells whose innermost level on the axis is this one. */
  readonly isInnermost: Sql;
}

/** With more keys in the lists of open groups, all groups are fetched. ClickHouse takes 1,000 parameters. */
const MAX_OPEN_KEYS = 300;

/** `rolledUp` is the column that counts the keys of the axis that a cell rolls up. */
export function planLevels(
  levels: readonly CheckedLevel[],
  keys: readonly PlannedKey[],
  rolledUp: Sql,
): PlannedLevel[] {
  const own = keys.filter(({ ancestorOf }) => !ancestorOf);
  return levels.map((level, depth) => {
    const key = own[depth]!;
    const outer = keys.slice(0, keys.indexOf(own[depth - 1]!) + 1);
    return {
      ...level,
      key,
      outer,
      isPresent: sql`${rolledUp} < ${verbatim(keys.length - outer.length)}`,
      isInnermost: sql`${rolledUp} = ${verbatim(keys.length - keys.indexOf(key) - 1)}`,
    };
  });
}

/** True for the cells of an axis that lie within open groups only. */
function isOpen(levels: readonly PlannedLevel[], plan: PivotPlan, dialect: Dialect): Sql {
  const keyCount = levels
    .flatMap(({ within = [], except = [] }) => [...within, ...except])
    .flat().length;
  if (keyCount > MAX_OPEN_KEYS) return ALWAYS;
  return allOf(
    levels.map(({ within, except, isPresent }) => {
      const condition = allOf([
        within ? isInGroups(levels, within, plan, dialect) : ALWAYS,
        except?.length ? isFalse(isInGroups(levels, except, plan, dialect)) : ALWAYS,
      ]);
      return condition === ALWAYS ? ALWAYS : anyOf([sql`NOT (${isPresent})`, condition]);
    }),
  );
}

/** The cells within each group of `keys`. The flag parts a missing key from a rolled-up one, which is NULL too. */
const partitionOf = ({ isPresent }: PlannedLevel, keys: readonly PlannedKey[]): Sql =>
  sql`PARTITION BY ${[sql`CASE WHEN ${isPresent} THEN 1 ELSE 0 END`, ...groupColumnsOf(keys)]}`;

/** Gives each cell within a row of this level the value that the row is sorted by. */
function sortValueOf(level: PlannedLevel, isSortCol: Sql, value: Sql): Sql {
  const isSortCell = allOf([level.isInnermost, isSortCol]);
  return sql`first_value(CASE WHEN ${isSortCell} THEN ${value} END) OVER (${partitionOf(level, [...level.outer, level.key])}
    ORDER BY CASE WHEN ${isSortCell} THEN 0 ELSE 1 END) AS ${columnOf(level.key, 'sort')}`;
}

export interface ViewPlan {
  readonly plan: PivotPlan;
  readonly rows: readonly PlannedLevel[];
  readonly cols: readonly PlannedLevel[];
}

/** A tree is always listed whole, and in its own order. */
const isNumbered = ({ key }: PlannedLevel): boolean => !key.hierarchy;

export function viewStatement(
  { dialect, signature }: Session,
  relation: Relation,
  { plan, rows, cols }: ViewPlan,
  { sort, measures }: CheckedView,
  maxCells: number,
): Sql {
  const ctes = new CteChain();
  let cells = ctes.add(cellsOf(keyedRecords(ctes, relation, plan, dialect), plan, dialect));
  const addStep = (columns: readonly Sql[], where = ALWAYS): void => {
    cells = ctes.add(sql`SELECT ${[sql`*`, ...columns]} FROM ${cells} WHERE ${where}`);
  };
  const numbered = [...rows, ...cols].filter(isNumbered);
  const sorted = sort ? rows.filter(isNumbered) : [];

  const sortValues = sorted.map((level) => {
    const { col, measure } = sort!;
    const hasDepth =
      cols[col.length - 1]?.isInnermost ?? sql`sw__left = ${verbatim(plan.cols.length)}`;
    const isSortCol = allOf([hasDepth, isInGroups(cols, [col], plan, dialect)]);
    return sortValueOf(level, isSortCol, rankOf(plan.values[measures.indexOf(measure)]!));
  });
  addStep(sortValues, allOf([isOpen(rows, plan, dialect), isOpen(cols, plan, dialect)]));

  addStep(
    numbered.map((level) => {
      const { key, outer, order } = level;
      const terms = [
        ...(sorted.includes(level)
          ? [withNullsLast(columnOf(key, 'sort'), sort!.direction === 'desc', dialect)]
          : []),
        ...groupColumnsOf([key]).map((column) => withNullsLast(column, order === 'desc', dialect)),
      ];
      return sql`dense_rank() OVER (${partitionOf(level, outer)} ORDER BY ${terms}) AS ${columnOf(key, 'place')}`;
    }),
  );
  addStep(
    numbered.map(
      (level) =>
        sql`max(${columnOf(level.key, 'place')}) OVER (${partitionOf(level, level.outer)}) AS ${columnOf(level.key, 'size')}`,
    ),
  );
  addStep(
    [
      ...keysOf(plan).map(canonicalKeyOf),
      sql`count(*) OVER () AS sw__cells`,
      sql`row_number() OVER () AS sw__n`,
    ],
    allOf(
      numbered.map(({ key, limit }) =>
        limit ? sql`${columnOf(key, 'place')} <= ${verbatim(limit)}` : ALWAYS,
      ),
    ),
  );

  const columns = [
    ...printedColumnsOf(plan, dialect),
    ...numbered.flatMap(({ key }) => [columnOf(key, 'place'), columnOf(key, 'size')]),
    ...signature,
  ];
  // If the view is too large, only one row is returned, to report its size.
  return ctes.finish(
    sql`SELECT ${columns}, sw__up, sw__left, sw__cells FROM ${cells}
      WHERE sw__cells <= ${verbatim(maxCells)} OR sw__n = 1 LIMIT ${verbatim(maxCells)}`,
  );
}
