import { fail, quote } from '../../base/errors.js';
import type { Dialect } from '../dialect.js';
import { bindNumbered, patternOf, quoteWith, SPACES, ZONED } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';

const BLANK = verbatim(
  `E'^[${SPACES.map((code) => `\\\\u${code.toString(16).padStart(4, '0')}`).join('')}]*$'`,
);
const isOf = (x: Sql, types: string): Sql =>
  sql`pg_typeof(${x}) = ANY (${verbatim(`'{${types}}'`)}::regtype[])`;

export const postgres: Dialect = {
  quote: quoteWith('"'),
  bind: bindNumbered({ boolean: '::boolean', float: '::numeric', object: '::timestamptz' }),
  hasGroupingSets: true,
  // As JSON, a date is ISO text whatever the session's DateStyle, and a domain is its base type.
  encode: (x) => sql`CASE WHEN ${isOf(x, 'float4,float8,timestamptz')} THEN pg_typeof(${x})::text
    ELSE jsonb_typeof(to_jsonb(${x})) END || ':' || (to_jsonb(${x}) #>> '{}')`,
  types: {
    exact: /^number$/,
    float: /^(real|double precision)$/,
    moment: /^timestamp with time zone$/,
    boolean: /^boolean$/,
  },
  isBlank: (x) =>
    sql`NOT ${isOf(x, 'int2,int4,int8,numeric,float4,float8,date,timestamp,timestamptz')} AND ${x}::text COLLATE "C" ~ ${BLANK}`,
  isNan: (x) => sql`${isOf(x, 'numeric,float4,float8')} AND ${x}::text = 'NaN'`,
  // Unlike IS NOT DISTINCT FROM, this can be joined by a hash.
  lookUp: { same: (a, b) => sql`ARRAY[${a}] = ARRAY[${b}]` },
  middles: (x) => [
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x})`,
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x} DESC)`,
  ],
  dateOf(x, timeZone) {
    // It takes CET for a zone without summer time, and +02:00 for one west of Greenwich.
    if (timeZone !== 'UTC' && !timeZone.includes('/')) {
      fail(
        'invalid-option',
        `postgres reads the timeZone ${quote(timeZone)} in a way of its own. Give one such as "Europe/Oslo".`,
      );
    }
    return sql`CASE
      WHEN ${isOf(x, 'timestamptz')} OR ${isOf(x, 'text,varchar')} AND ${x}::text ~ ${verbatim(ZONED)}
      THEN (${x}::timestamptz AT TIME ZONE ${timeZone}::text)::date
      ELSE ${x}::date END`;
  },
  monthsOf: (date) => sql`(date_part('year', ${date}) * 12 + date_part('month', ${date}))::int`,
  daysOf: (date) => sql`${date} - DATE '1970-01-01'`,
  text: (x) => sql`(CASE WHEN ${isOf(x, 'timestamptz')}
    THEN to_char(${x}::text::timestamptz AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')
    WHEN ${isOf(x, 'date,timestamp')} THEN to_jsonb(${x}) #>> '{}' ELSE ${x}::text END COLLATE "C")`,
  number: (x) => sql`CASE WHEN ${isOf(x, 'int2,int4,int8,numeric,float4,float8')}
    OR ${x}::text COLLATE "C" ~* '^ *[+-]?[0-9]*[.]?[0-9]+(e[+-]?[0-9]{1,2})? *$' THEN ${x}::text::float8 END`,
  lines: (texts) => sql`concat_ws(chr(10), ${texts})`,
  holds: (text, letters) => sql`${text} ~ ${patternOf(letters)}::text`,
  least: (x) => sql`min(ARRAY[${x}])`,
};
