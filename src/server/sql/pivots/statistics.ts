import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { PlannedValue } from './plan.js';
import { inputOf, weightInputOf } from './plan.js';
import { numberedPercentile, varianceAroundMean } from './windows.js';

/** A variance, a percentile or a weighted mean, as a double. Undefined for any other aggregate. */
export function statisticOf(value: PlannedValue, dialect: Dialect): Sql | undefined {
  const x = dialect.toDouble(inputOf(value).present().sql);
  // ClickHouse gives NaN for too few values, where the other engines give NULL.
  const ifAtLeast = (count: number, result: Sql): Sql =>
    sql`CASE WHEN count(${x}) >= ${verbatim(count)} THEN ${result} END`;

  if (value.aggregate === 'stdev') {
    return ifAtLeast(2, dialect.variance?.(x) ?? varianceAroundMean(value, x));
  }
  if (value.percentile !== undefined) {
    // The fraction must be a literal, not a parameter. Written with an exponent, it is a double rather than a decimal.
    const fraction = verbatim(value.percentile.toExponential());
    return ifAtLeast(
      1,
      dialect.percentile?.(x, fraction) ?? numberedPercentile(value, x, fraction),
    );
  }
  if (!value.weight) return undefined;
  const input = weightInputOf(value).present();
  const [weight, { kind, sum }] = [dialect.toDouble(input.sql), input.codec];
  // Decimal weights are added exactly, so that those which cancel out give a blank.
  const counted = sql`CASE WHEN ${x} IS NOT NULL THEN ${kind === 'number' ? input.sql : weight} END`;
  const weights = (kind === 'number' && sum?.(counted)) || sql`sum(${counted})`;
  return sql`sum(${x} * ${weight}) / nullif(${dialect.toDouble(weights)}, 0)`;
}
