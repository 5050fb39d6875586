import { fail, quote } from '../../base/errors.js';
import { accumulate } from '../../values/aggregate.js';
import { fromDecimal, toDecimal } from '../../values/decimal.js';
import { isNumeric } from '../../values/value.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql } from '../fragment.js';
import type { Value } from './plan.js';
import { columnOf } from './plan.js';

// Engines round a mean or a median, each in its own way. So they give the exact parts, and the
// division is left to the code that does it for records in memory.

/** The aggregates that a value is made from, by the names of their columns. */
export function partsOf(value: Value, dialect: Dialect): Record<string, Sql> {
  const { aggregate, expression, field } = value;
  if (expression) return { value: expression };
  if (field === undefined) return { value: sql`count(*)` };
  const x = columnOf(value);
  // A count of nothing is blank, like any other aggregate of nothing.
  if (aggregate === 'count') return { value: sql`nullif(count(${x}), 0)` };
  if (aggregate === 'countDistinct') return { value: sql`nullif(count(DISTINCT ${x}), 0)` };
  if (aggregate === 'min') return { value: sql`min(${x})` };
  if (aggregate === 'max') return { value: sql`max(${x})` };
  if (aggregate === 'median') {
    const [low, high] = dialect.middles?.(x) ?? numberedMiddles(value);
    return { low, high };
  }
  return {
    value: dialect.sum?.(x) ?? sql`sum(${x})`,
    ...(aggregate === 'mean' && { count: sql`count(${x})` }),
    ...(dialect.isNoNumber && { word: sql`max(CASE WHEN ${dialect.isNoNumber(x)} THEN ${x} END)` }),
  };
}

/** What a median needs of each record where the engine has no aggregate for it. */
export function numberingOf(value: Value, groups: readonly Sql[]): Sql[] {
  const x = columnOf(value);
  const partition = groups.length ? sql`PARTITION BY ${groups}` : sql``;
  return [
    // In these engines, NULL comes last in a descending order.
    sql`row_number() OVER (${partition} ORDER BY ${x} DESC) AS ${columnOf(value, 'place')}`,
    sql`count(${x}) OVER (${partition}) AS ${columnOf(value, 'size')}`,
  ];
}

function numberedMiddles(value: Value): [Sql, Sql] {
  const [x, place, size] = [columnOf(value), columnOf(value, 'place'), columnOf(value, 'size')];
  return [
    sql`min(CASE WHEN ${place} * 2 <= ${size} + 2 THEN ${x} END)`,
    sql`min(CASE WHEN ${place} * 2 <= ${size} + 1 THEN ${x} END)`,
  ];
}

/** What `top` ranks by, from the columns of those parts. */
export function rankOf(value: Value): Sql {
  const part = (name: string): Sql => columnOf(value, name);
  if (value.aggregate === 'median') return sql`${part('low')} / 2e0 + ${part('high')} / 2e0`;
  if (value.aggregate !== 'mean') return part('value');
  return sql`${part('value')} / (nullif(${part('count')}, 0) * 1e0)`;
}

/** Puts a value together. `read` gives a part, and `isText` tells whether the engine sorted text. */
export function valueFrom(
  { aggregate, field }: Value,
  read: (part: string) => unknown,
  isText: (part: string) => boolean,
): unknown {
  const isMedian = aggregate === 'median';
  const word = isMedian ? (['high', 'low'].filter(isText).map(read)[0] ?? null) : read('word');
  if (word !== null) {
    fail(
      'invalid-value',
      `${quote(word)} in the field ${quote(field)} is not a number, so it has no ${aggregate}. Name an SQL expression that casts it.`,
    );
  }
  if (isMedian || aggregate === 'mean') {
    const result = accumulate(aggregate, { fieldName: field });
    if (isMedian) for (const part of ['low', 'high']) result.add(read(part));
    else result.add(read('value'), undefined, read('count') as number);
    return result.result();
  }
  const value = read('value');
  const isDecimal = typeof value === 'string' && isNumeric(value) && !isText('value');
  return isDecimal ? fromDecimal(toDecimal(value)) : value;
}
