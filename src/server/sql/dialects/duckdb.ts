import { sql, verbatim } from '../syntax/fragment.js';
import type { Dialect } from './dialect.js';
import { bindNumbered, patternOf, quoteWith, ZONED } from './dialect.js';
import { duckdbDateOf, duckdbTypes } from './duckdb-types.js';

export const duckdb: Dialect = {
  quote: quoteWith('"'),
  bind: bindNumbered({
    boolean: '::BOOLEAN',
    bigint: '::HUGEINT',
    float: '::DOUBLE',
    object: '::TIMESTAMPTZ',
  }),
  types: duckdbTypes,
  hasGroupingSets: true,
  hasIndexes: false,
  // JSON is an extension, so the items are joined by commas, and their own commas escaped.
  unnest(items) {
    const list = items.map((item) => `${item}`.replaceAll('%', '%p').replaceAll(',', '%c')).join();
    return sql`SELECT replace(replace(unnest(string_split(${list}, ',')), '%c', ','), '%p', '%') AS sw__item`;
  },
  lookUp: { same: (a, b) => sql`${a} IS NOT DISTINCT FROM ${b}` },
  medianBounds: (x) => [
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x})`,
    sql`percentile_disc(0.5) WITHIN GROUP (ORDER BY ${x} DESC)`,
  ],
  percentile: (x, fraction) => sql`percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${x})`,
  variance: (x) => sql`var_samp(${x})`,
  toDouble: (x) => sql`(${x})::DOUBLE`,
  numberOf: (text) => sql`nullif(TRY_CAST(${text} AS DOUBLE), 'NaN')`,
  divide: (a, b) => sql`${a} // ${b}`,
  dateOf: (text, timeZone) => sql`CASE WHEN regexp_matches(${text}, ${verbatim(ZONED)})
    THEN ${duckdbDateOf(sql`TRY_CAST(${text} AS TIMESTAMPTZ)`, timeZone)}
    ELSE TRY_CAST(${text} AS DATE) END`,
  monthsOf: (date) => sql`year(${date}) * 12 + month(${date}) - 1`,
  yearOf: (date) => sql`year(${date})`,
  // Like `year`, and unlike a subtraction, this gives NULL for infinity.
  daysOf: (date) => sql`date_diff('day', DATE '1970-01-01', ${date})`,
  joinLines: (texts) => sql`concat_ws(chr(10), ${texts})`,
  containsPattern: (text, letters) => sql`regexp_matches(${text}, ${patternOf(letters)}::VARCHAR)`,
};
