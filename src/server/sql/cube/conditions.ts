// Turns the keys in a request into SQL conditions. A key that no record can have matches nothing.

import { remember } from '../../../core/base/remember.js';
import { DAY } from '../../../core/values/dates.js';
import { isOtherKey, subtreeOf } from '../../../data/aggregates/form.js';
import { boundsOf, periodNumberOf } from '../../../data/cube/filters.js';
import type { KeyPath, PivotKey } from '../../../data/cube/keys.js';
import { idOfPath } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { Hierarchy } from '../../../data/pivots/hierarchy.js';
import type { Dialect } from '../dialects/dialect.js';
import { withOther } from '../pivots/drill.js';
import type { PivotPlan, PlannedKey } from '../pivots/plan.js';
import { columnOf } from '../pivots/plan.js';
import { groupedBy } from '../pivots/records.js';
import { inZone } from '../records/period-keys.js';
import type { Expression } from '../session/expression.js';
import type { PeriodField } from '../session/periods.js';
import { periodFrom, periodOf } from '../session/periods.js';
import type { Relation } from '../session/relation.js';
import type { Session } from '../session/session.js';
import type { Range } from '../syntax/conditions.js';
import { ALWAYS, allOf, anyOf, isIn, NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { CheckedScope } from './request.js';

/** Unlike `NOT`, this is true where the condition is NULL. */
export const isFalse = (condition: Sql): Sql => sql`CASE WHEN ${condition} THEN 1 ELSE 0 END = 0`;

const periodFieldOf = ({ grouper }: Dimension): PeriodField => grouper as PeriodField;

/** The ids that records may have for some nodes, and for all nodes within the subtrees among them. */
function idsOf(keys: readonly PivotKey[], { nodes }: Hierarchy): string[] {
  const [own, subtrees] = [new Set(keys.map(String)), new Set(keys.map(subtreeOf))];
  return nodes
    .filter(
      ({ ids, path }) =>
        ids.some((id) => own.has(id)) || path.some(({ ids: [id] }) => subtrees.has(id)),
    )
    .flatMap(({ ids }) => ids);
}

/** In memory, the composed and the decomposed form of a text are one key. */
const unicodeFormsOf = (key: PivotKey): string[] => [
  ...new Set([`${key}`, `${key}`.normalize('NFC'), `${key}`.normalize('NFD')]),
];

/** `groupKey` is what the dimension groups by: its column, or the number of its period. */
function isAmong(
  groupKey: Expression,
  dimension: Dimension,
  keys: readonly PivotKey[],
  dialect: Dialect,
): Sql {
  const { periods, hierarchy } = dimension.grouper;
  const present = keys.filter((key) => key !== null && !isOtherKey(key));
  const toSqlPeriod = (key: PivotKey): number | never[] => {
    const period = periodNumberOf(key, periods!);
    if (period === undefined || periods!.nameOf(period) !== `${key}`) return [];
    return periodFrom(periodFieldOf(dimension), +periods!.startOf(period) / DAY);
  };
  return anyOf([
    periods
      ? isIn(groupKey.sql, present.flatMap(toSqlPeriod), dialect, dialect.types.integer.param?.cast)
      : groupKey.equals(hierarchy ? idsOf(present, hierarchy) : present.flatMap(unicodeFormsOf)),
    keys.includes(null) ? sql`${groupKey.withoutNan().sql} IS NULL` : NEVER,
  ]);
}

/** The records that pass the filters of a request. */
export function filteredRelation(session: Session, { filters, display }: CheckedScope): Relation {
  const { dialect, relation } = session;
  const conditions = Array.from(filters, ([dimension, filter]) =>
    inZone(display, (zone) => {
      const column = session.typed(relation.field(`${dimension.spec.field}`));
      const groupKey = dimension.grouper.by
        ? periodOf(periodFieldOf(dimension), column, zone, dialect)
        : column;
      return allOf([
        filter.in ? isAmong(groupKey, dimension, filter.in, dialect) : ALWAYS,
        filter.not?.length ? isFalse(isAmong(groupKey, dimension, filter.not, dialect)) : ALWAYS,
        ...boundsOf(filter, dimension.grouper).map(({ end, unit, value }) => {
          const range: Range = end === 'min' ? [value, undefined] : [undefined, value];
          return unit === 'day' ? column.isInDays(range, zone) : column.isInRange(range);
        }),
      ]);
    }),
  );
  return conditions.length ? relation.where(allOf(conditions)) : relation;
}

/** A field of an axis, with the key that a statement groups it by. */
export interface KeyedDimension {
  readonly dimension: Dimension;
  readonly key: PlannedKey;
}

/** True for the keyed records or the cells that lie in one of some groups. The paths are of one length. */
export function isInGroups(
  fields: readonly KeyedDimension[],
  paths: readonly KeyPath[],
  plan: PivotPlan,
  dialect: Dialect,
): Sql {
  const hasKey = (depth: number, keys: readonly PivotKey[]): Sql => {
    const { dimension, key } = fields[depth]!;
    const groupKey = groupedBy(key, plan, dialect).withSql(columnOf(key));
    return withOther(key, keys.some(isOtherKey), isAmong(groupKey, dimension, keys, dialect));
  };
  // Siblings share one list, which engines take at any length.
  const siblings = new Map<string, KeyPath[]>();
  for (const path of paths) remember(siblings, idOfPath(path.slice(0, -1)), () => []).push(path);
  return anyOf(
    Array.from(siblings.values(), (all) =>
      allOf(
        all[0]!.map((key, depth, { length }) =>
          hasKey(depth, depth < length - 1 ? [key] : all.map((path) => path[depth]!)),
        ),
      ),
    ),
  );
}
