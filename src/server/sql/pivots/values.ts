// Each engine rounds a mean or a median in its own way. So the statement selects the exact parts (the sum
// and count, or the two middle values), and the code for in-memory aggregates does the division.

import { fail, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { accumulate } from '../../../core/values/aggregate.js';
import { fromDecimal, toDecimal } from '../../../core/values/decimal.js';
import { isNumeric } from '../../../core/values/value.js';
import type { Dialect } from '../dialects/dialect.js';
import { Expression } from '../session/expression.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql } from '../syntax/fragment.js';
import type { PlannedValue } from './plan.js';
import { columnOf, inputOf, weightInputOf } from './plan.js';
import { statisticOf } from './statistics.js';
import { numberedMiddles } from './windows.js';

/** An interval or money, which only the database can add and divide. */
const isAmount = ({ column }: PlannedValue): boolean =>
  column?.codec.kind === 'other' && !!column.codec.sum;

/** Whether JavaScript divides, and the statement gives the parts of a mean or a median. */
const isComputedFromParts = (value: PlannedValue): boolean =>
  /^(mean|median)$/.test(value.aggregate) && !isAmount(value);

/** The aggregates that a value is made from, by the names of their columns. */
export function partsOf(value: PlannedValue, dialect: Dialect): Record<string, Expression> {
  const { aggregate, column } = value;
  const integer = (count: Sql): Expression => new Expression(count, dialect.types.integer, dialect);
  if (!column) return { value: integer(sql`count(*)`) };
  if (aggregate === 'given') return { value: column };
  if (aggregate === 'min' || aggregate === 'max')
    return { value: inputOf(value).extreme(aggregate) };

  const x = inputOf(value).present();
  const statistic = statisticOf(value, dialect);
  if (statistic) {
    const inputs = value.weight ? [x, weightInputOf(value).present()] : [x];
    return {
      value: new Expression(statistic, dialect.types.double, dialect),
      ...wordOf(inputs, dialect),
    };
  }
  // A count of no values is blank, like any other aggregate of no values.
  const count = integer(sql`nullif(count(${x.sql}), 0)`);
  if (aggregate === 'count') return { value: count };
  if (aggregate === 'countDistinct')
    return { value: integer(sql`nullif(count(DISTINCT ${x.sql}), 0)`) };
  if (aggregate === 'median') {
    const [low, high] = dialect.medianBounds?.(x.sql) ?? numberedMiddles(value);
    return isAmount(value)
      ? { value: x.withSql(sql`(${low} + ${high}) / 2`) }
      : { low: x.withSql(low), high: x.withSql(high) };
  }

  const { kind, sum, sumCodec } = x.codec;
  const total = sum?.(x.sql) ?? sql`sum(${x.sql})`;
  if (isAmount(value))
    return {
      value: x.withSql(aggregate === 'mean' ? sql`${total} / (${count.sql} * 1e0)` : total),
    };
  // Some engines add booleans, or text that holds numbers.
  const codec = kind === 'number' || kind === 'any' ? (sumCodec ?? x.codec) : dialect.types.other;
  return {
    value: new Expression(total, codec, dialect),
    ...(aggregate === 'mean' && { count }),
    ...wordOf([x], dialect),
  };
}

/** A part with some text among the inputs that is no number, if the engine would not fail on it. */
function wordOf(inputs: readonly Expression[], dialect: Dialect): { word?: Expression } {
  const { isNonNumeric } = dialect;
  const texts = inputs.filter(({ codec }) => codec.kind !== 'number');
  if (!isNonNumeric || !texts.length) return {};
  const cases = texts.map((x) => sql`WHEN ${isNonNumeric(x.sql)} THEN ${x.print()}`);
  return { word: texts[0]!.printed().withSql(sql`max(CASE ${joinSql(cases, ' ')} END)`) };
}

/** The expression that `top` ranks by, built from the columns of `partsOf`. */
export function rankOf(value: PlannedValue): Sql {
  const part = (name: string): Sql => columnOf(value, name);
  if (!isComputedFromParts(value)) return part('value');
  return value.aggregate === 'median'
    ? sql`${part('low')} / 2e0 + ${part('high')} / 2e0`
    : sql`${part('value')} / (${part('count')} * 1e0)`;
}

/** Puts a value together from the parts in a row. */
export function valueReader(value: PlannedValue, dialect: Dialect): (row: AnyRecord) => unknown {
  const { aggregate, field, alias } = value;
  const parts = partsOf(value, dialect);
  const isInParts = isComputedFromParts(value);
  const isMedian = isInParts && aggregate === 'median';
  const isNumber = (parts.low ?? parts.value)!.codec.kind === 'number';
  return (row) => {
    const read = (part: string): unknown =>
      parts[part]?.read(row[`${alias}_${part}_out`] ?? null) ?? null;
    // Text is sorted by its collation, so its middle values are wrong even if it holds numbers.
    const middles = isMedian && !isNumber ? [read('high'), read('low')] : [];
    const nonNumeric = middles.find((one) => typeof one === 'string') ?? read('word');
    if (nonNumeric !== null) {
      fail(
        'invalid-value',
        `${quote(nonNumeric)} in the field ${quote(field)} is not a number, so it has no ${aggregate}. Name an SQL expression that casts it.`,
      );
    }
    if (isInParts) {
      const result = accumulate(isMedian ? 'median' : 'mean', { fieldName: field });
      if (isMedian) for (const part of ['low', 'high']) result.add(read(part));
      else result.add(read('value'), undefined, (read('count') ?? 0) as number);
      return result.result();
    }
    const found = read('value');
    // SQLite may lack a square root, so the statement gives the variance.
    if (aggregate === 'stdev') return found === null ? null : Math.sqrt(Number(found));
    const isDecimal =
      (isNumber || aggregate === 'sum') && typeof found === 'string' && isNumeric(found);
    return isDecimal ? fromDecimal(toDecimal(found)) : found;
  };
}
