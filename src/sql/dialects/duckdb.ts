import type { Dialect } from '../dialect.js';
import { bindNumbered, patternOf, quoteWith, SPACES, ZONED } from '../dialect.js';
import { sql, verbatim } from '../fragment.js';

const BLANK = verbatim(`'[${SPACES.map((code) => `\\x{${code.toString(16)}}`).join('')}]*'`);

// `typeof` is a constant to the planner, so a branch for another type costs nothing.
export const duckdb: Dialect = {
  quote: quoteWith('"'),
  bind: bindNumbered({
    boolean: '::BOOLEAN',
    bigint: '::HUGEINT',
    float: '::DOUBLE',
    object: '::TIMESTAMPTZ',
  }),
  hasGroupingSets: true,
  encode: (x) => sql`split_part(typeof(${x}), '(', 1) || ':' || ${x}::VARCHAR`,
  types: {
    exact: /^(\w*INT|U?INTEGER|DECIMAL|BIGNUM)$/,
    float: /^(FLOAT|DOUBLE)$/,
    moment: /^TIMESTAMP WITH TIME ZONE$/,
    boolean: /^BOOLEAN$/,
  },
  isBlank: (x) =>
    sql`(typeof(${x}) = 'VARCHAR' OR typeof(${x}) LIKE 'ENUM%') AND regexp_full_match(${x}::VARCHAR, ${BLANK})`,
  isNan: (x) => sql`typeof(${x}) IN ('FLOAT', 'DOUBLE') AND isnan(TRY_CAST(${x} AS DOUBLE))`,
  lookUp: { same: (a, b) => sql`${a} IS NOT DISTINCT FROM ${b}` },
  middles: (x) => [
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x})`,
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x} DESC)`,
  ],
  dateOf: (x, timeZone) => sql`CASE
    WHEN typeof(${x}) = 'TIMESTAMP WITH TIME ZONE'
      OR typeof(${x}) = 'VARCHAR' AND regexp_matches(${x}::VARCHAR, ${verbatim(ZONED)})
    THEN timezone(${timeZone}::VARCHAR, TRY_CAST(${x} AS TIMESTAMPTZ))::DATE
    ELSE TRY_CAST(${x} AS DATE) END`,
  monthsOf: (date) => sql`year(${date}) * 12 + month(${date})`,
  daysOf: (date) => sql`${date} - DATE '1970-01-01'`,
  text: (x) => sql`(CASE WHEN typeof(${x}) = 'TIMESTAMP WITH TIME ZONE'
    THEN strftime(timezone('UTC', TRY_CAST(${x} AS TIMESTAMPTZ)), '%Y-%m-%dT%H:%M:%S.%gZ')
    WHEN typeof(${x}) IN ('FLOAT', 'DOUBLE') THEN regexp_replace(${x}::VARCHAR, '[.]0$', '')
    ELSE ${x}::VARCHAR END COLLATE "binary")`,
  number: (x) => sql`TRY_CAST(${x}::VARCHAR AS DOUBLE)`,
  lines: (texts) => sql`concat_ws(chr(10), ${texts})`,
  holds: (text, letters) => sql`regexp_matches(${text}, ${patternOf(letters)}::VARCHAR)`,
};
