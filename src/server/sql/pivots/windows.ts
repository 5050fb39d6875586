// An engine that lacks an aggregate gets it from window functions, which give each record its rank in
// its group, or the group's mean.

import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../syntax/fragment.js';
import { sql } from '../syntax/fragment.js';
import type { PlannedValue } from './plan.js';
import { columnOf, inputOf } from './plan.js';

/** The window columns that a value needs, if any. */
export function windowsOf(value: PlannedValue, groups: readonly Sql[], dialect: Dialect): Sql[] {
  const { aggregate } = value;
  const isRanked =
    (aggregate === 'median' && !dialect.medianBounds) ||
    (aggregate === 'percentile' && !dialect.percentile);
  if (!isRanked && (aggregate !== 'stdev' || dialect.variance)) return [];
  const x = inputOf(value).present().sql;
  const partition = groups.length ? sql`PARTITION BY ${groups}` : sql``;
  if (!isRanked) return [sql`avg(${x}) OVER (${partition}) AS ${columnOf(value, 'mean')}`];
  // A percentile also takes numbers that are stored as text.
  const order = aggregate === 'median' ? x : dialect.toDouble(x);
  return [
    // In these engines, NULL comes last in a descending order.
    sql`row_number() OVER (${partition} ORDER BY ${order} DESC) AS ${columnOf(value, 'place')}`,
    sql`count(${x}) OVER (${partition}) AS ${columnOf(value, 'size')}`,
  ];
}

export function numberedMiddles(value: PlannedValue): [Sql, Sql] {
  const x = inputOf(value).present().sql;
  const [place, size] = [columnOf(value, 'place'), columnOf(value, 'size')];
  return [
    sql`min(CASE WHEN ${place} * 2 <= ${size} + 2 THEN ${x} END)`,
    sql`min(CASE WHEN ${place} * 2 <= ${size} + 1 THEN ${x} END)`,
  ];
}

export function numberedPercentile(value: PlannedValue, x: Sql, fraction: Sql): Sql {
  const [place, size] = [columnOf(value, 'place'), columnOf(value, 'size')];
  // How far the percentile lies above a record, in ranks. MySQL cannot subtract a larger unsigned number.
  const above = sql`(${fraction} * (${size} - 1e0) - (${size} * 1e0 - ${place}))`;
  const low = sql`max(CASE WHEN ${above} >= 0 THEN ${x} END)`;
  const high = sql`min(CASE WHEN ${above} <= 0 THEN ${x} END)`;
  return sql`(${low} + (${high} - ${low}) * min(CASE WHEN ${above} >= 0 THEN ${above} END))`;
}

export function varianceAroundMean(value: PlannedValue, x: Sql): Sql {
  const distance = sql`(${x} - ${columnOf(value, 'mean')})`;
  // The mean of equal values may be off in its last digit.
  return sql`CASE WHEN max(${x}) = min(${x}) THEN 0e0 ELSE sum(${distance} * ${distance}) / (count(${x}) - 1) END`;
}
