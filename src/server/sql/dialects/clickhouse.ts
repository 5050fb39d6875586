import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { clickhouseTypes } from './clickhouse-types.js';
import type { Dialect } from './dialect.js';
import { patternOf, toParam, ZONED } from './dialect.js';

/** Cuts a long text into parameters, since a server by default takes at most 128 kB for each. */
const PARAMETER_CHUNK = /.{1,20000}/gsu;

function parameterType(value: unknown): string {
  if (typeof value === 'bigint') return 'Int256';
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'Int64' : 'Float64';
  return typeof value === 'boolean' ? 'Bool' : 'String';
}

export const clickhouse: Dialect = {
  quote: (name) => `"${name.replace(/["\\]/g, '\\$&')}"`,
  bind: (value, position) =>
    value instanceof Date
      ? [`{p${position}:DateTime64(3, 'UTC')}`, value.toISOString().slice(0, -1)]
      : [`{p${position}:${parameterType(value)}}`, toParam(value)],
  types: clickhouseTypes,
  hasGroupingSets: true,
  hasIndexes: false,
  unnest(items) {
    const chunks = JSON.stringify(items.map(String)).match(PARAMETER_CHUNK)!;
    return sql`SELECT arrayJoin(JSONExtract(concat(${chunks}, ''), 'Array(String)')) AS sw__item`;
  },
  // The subquery runs once, and its rows are sent to the shards.
  inQuery: sql`GLOBAL IN`,
  // Shards aggregate only a table that is read directly. A subquery would bring their records to one node.
  lookUp: {
    isAmong(keys, table) {
      // A scalar subquery runs once, and is a constant to the shards. An IN can break the GROUP BY.
      const text = sql`toString(tuple(${keys}))`;
      const all = sql`(SELECT groupArray(${text}) FROM ${table})`;
      return sql`transform(${text}, ${all}, ${all}, '') != ''`;
    },
    valueFor(id, table) {
      const sorted = (column: Sql): Sql =>
        sql`(SELECT arraySort((item, id) -> id, groupArray(${column}), groupArray(sw__id)) FROM ${table})`;
      return sql`transform(${id}, ${sorted(sql`sw__id`)}, ${sorted(sql`sw__value`)}, '')`;
    },
  },
  distinctGroupKey: (x, index) =>
    sql`tupleElement(tuple(materialize(${x}), ${verbatim(index)}), 1)`,
  // ClickHouse's own `median` is approximated from a sample.
  medianBounds: (x) => [sql`quantileExactLow(${x})`, sql`quantileExactHigh(${x})`],
  percentile: (x, fraction) => sql`quantileExactInclusive(${fraction})(${x})`,
  variance: (x) => sql`varSampStable(${x})`,
  toDouble: (x) => sql`toFloat64(${x})`,
  isNonNumeric: (x) =>
    sql`toTypeName(${x}) LIKE '%String%' AND toFloat64OrNull(toString(${x})) IS NULL`,
  numberOf: (text) => sql`accurateCastOrNull(${text}, 'Float64')`,
  divide: (a, b) => sql`intDiv(${a}, ${b})`,
  dateOf: (text, timeZone) => sql`if(match(${text}, ${verbatim(ZONED)}),
    toDate32(parseDateTime64BestEffortOrNull(${text}, 3, ${timeZone})),
    toDate32OrNull(extract(${text}, '^[0-9]{4}-[0-9]{2}-[0-9]{2}')))`,
  monthsOf: (date) => sql`toYear(${date}) * 12 + toMonth(${date}) - 1`,
  daysOf: (date) => sql`toInt32(${date})`,
  joinLines: (texts) =>
    sql`arrayStringConcat([${texts.map((text) => sql`ifNull(${text}, '')`)}], char(10))`,
  containsPattern: (text, letters) => sql`match(${text}, ${patternOf(letters)})`,
};
