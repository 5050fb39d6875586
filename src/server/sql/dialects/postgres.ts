import { sql, verbatim } from '../syntax/fragment.js';
import type { Dialect } from './dialect.js';
import { bindNumbered, patternOf, quoteWith, ZONED } from './dialect.js';
import { postgresDateOf, postgresTypes } from './postgres-types.js';

export const postgres: Dialect = {
  quote: quoteWith('"'),
  bind: bindNumbered({ boolean: '::boolean', float: '::numeric', object: '::timestamptz' }),
  types: postgresTypes,
  hasGroupingSets: true,
  hasIndexes: true,
  // The items go as one array literal, since a driver gets only text and numbers.
  unnest(items) {
    const quoted = items.map((item) => `"${`${item}`.replace(/["\\]/g, '\\$&')}"`);
    return sql`SELECT unnest(${`{${quoted}}`}::text::text[]) AS sw__item`;
  },
  // Unlike IS NOT DISTINCT FROM, array equality allows a hash join.
  lookUp: { same: (a, b) => sql`ARRAY[${a}] = ARRAY[${b}]` },
  medianBounds: (x) => [
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x})`,
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x} DESC)`,
  ],
  percentile: (x, fraction) => sql`percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${x})`,
  variance: (x) => sql`var_samp(${x})`,
  toDouble: (x) => sql`(${x})::float8`,
  numberOf: (text) =>
    sql`CASE WHEN ${text} ~* '^ *[+-]?[0-9]*[.]?[0-9]+(e[+-]?[0-9]{1,2})? *$' THEN ${text}::float8 END`,
  divide: (a, b) => sql`${a} / ${b}`,
  dateOf: (text, timeZone) => sql`CASE WHEN ${text} ~ ${verbatim(ZONED)}
    THEN ${postgresDateOf(sql`${text}::timestamptz`, timeZone)} ELSE ${text}::date END`,
  monthsOf: (date) => sql`(date_part('year', ${date}) * 12 + date_part('month', ${date}))::int - 1`,
  daysOf: (date) => sql`${date} - DATE '1970-01-01'`,
  joinLines: (texts) => sql`concat_ws(chr(10), ${texts})`,
  containsPattern: (text, letters) => sql`${text} ~ ${patternOf(letters)}::text`,
};
