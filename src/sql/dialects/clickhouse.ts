import type { Dialect } from '../dialect.js';
import { patternOf, SPACES, toParam, ZONED } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { join, sql, verbatim } from '../fragment.js';

const BLANK = verbatim(`'^[${SPACES.map((code) => `\\\\x{${code.toString(16)}}`).join('')}]*$'`);

/** The name of a type without its wrappers and arguments. It is a constant to the planner. */
const typeOf = (x: Sql): Sql =>
  sql`extract(toTypeName(${x}), '^(?:LowCardinality.|Nullable.)*([A-Za-z0-9]+)')`;
const isMoment = (x: Sql): Sql => sql`startsWith(${typeOf(x)}, 'DateTime')`;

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
  hasGroupingSets: true,
  encode: (x) => sql`concat(${typeOf(x)}, ':',
    if(${isMoment(x)}, concat(toString(toDateTime64(${x}, 3, 'UTC')), 'Z'), toString(${x})))`,
  types: { exact: /^(U?Int\d|Decimal)/, float: /Float/, moment: /^DateTime/, boolean: /^Bool$/ },
  apart: (x, index) => sql`tupleElement(tuple(materialize(${x}), ${verbatim(index)}), 1)`,
  isBlank: (x) => sql`match(${typeOf(x)}, 'String|Enum') AND match(toString(${x}), ${BLANK})`,
  isNan: (x) => sql`startsWith(${typeOf(x)}, 'Float') AND ${x} != ${x}`,
  // Shards aggregate only a table that is read directly. A subquery would bring their records to one node.
  lookUp: {
    isAmong(keys, table) {
      // A scalar subquery runs once, and is a constant to the shards. An IN can break the GROUP BY.
      const text = sql`toString(tuple(${keys}))`;
      const all = sql`(SELECT groupArray(${text}) FROM ${table})`;
      return sql`transform(${text}, ${all}, ${all}, '') != ''`;
    },
  },
  sum: (x) => sql`sum(CAST(${x}, replaceRegexpOne(toTypeName(${x}), 'U?Int64', 'Int128')))`,
  // Its own `median` is that of a sample.
  middles: (x) => [sql`quantileExactLow(${x})`, sql`quantileExactHigh(${x})`],
  dateOf: (x, timeZone) => sql`if(${isMoment(x)}, toDate32(toDateTime64(${x}, 3, ${timeZone})),
    if(startsWith(${typeOf(x)}, 'Date'), toDate32(${x}),
    if(match(toString(${x}), ${verbatim(ZONED)}),
      toDate32(parseDateTime64BestEffortOrNull(toString(${x}), 3, ${timeZone})),
      toDate32OrNull(extract(toString(${x}), '^[0-9]{4}-[0-9]{2}-[0-9]{2}')))))`,
  monthsOf: (date) => sql`toYear(${date}) * 12 + toMonth(${date})`,
  daysOf: (date) => sql`toInt32(${date})`,
  text: (x) => sql`if(${isMoment(x)},
    concat(replaceOne(toString(toDateTime64(${x}, 3, 'UTC')), ' ', 'T'), 'Z'), toString(${x}))`,
  number: (x) => sql`accurateCastOrNull(toString(${x}), 'Float64')`,
  lines: (texts) =>
    sql`concat(${join(
      texts.map((text) => sql`ifNull(${text}, '')`),
      ', char(10), ',
    )}, '')`,
  holds: (text, letters) => sql`match(${text}, ${patternOf(letters)})`,
};
