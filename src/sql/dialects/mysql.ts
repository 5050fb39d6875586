import type { Dialect } from '../dialect.js';
import { patternOf, quoteWith, ZONED } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import { offsetsOf } from '../offsets.js';

// It has no function that gives a value's type, but numbers and dates have no character set.
const isText = (x: Sql): Sql => sql`charset(${x}) <> 'binary'`;
const isMoment = (x: Sql): Sql => sql`NOT ${isText(x)} AND concat(${x}) LIKE '____-__-__ %'`;
const isNoNumber = (x: Sql): Sql =>
  sql`concat(${x}) NOT REGEXP '^ *[+-]?[0-9]*[.]?[0-9]+(e[+-]?[0-9]+)? *$'`;
const inUtc = (x: Sql): Sql => sql`convert_tz(concat(${x}), @@session.time_zone, '+00:00')`;

/** Its own names of zones work only on a server that has loaded their tables. */
function onClock(utc: Sql, timeZone: string): Sql {
  const offsets = offsetsOf(timeZone);
  const starts = verbatim(offsets.map(({ from }) => from).join());
  const amounts = verbatim(offsets.map(({ seconds }) => seconds).join());
  return sql`timestampadd(SECOND, elt(interval(timestampdiff(SECOND, '1970-01-01', ${utc}), ${starts}), ${amounts}), ${utc})`;
}

export const mysql: Dialect = {
  quote: quoteWith('`'),
  bind(value) {
    if (typeof value === 'bigint') return ['CAST(? AS DECIMAL(65))', `${value}`];
    if (!(value instanceof Date)) return ['?', typeof value === 'boolean' ? +value : value];
    return [
      "convert_tz(CAST(? AS DATETIME(3)), '+00:00', @@session.time_zone)",
      value.toISOString().slice(0, -1),
    ];
  },
  hasGroupingSets: false,
  encode: (x) => sql`CAST(CASE
    WHEN ${isMoment(x)} THEN concat('moment:', ${inUtc(x)}, 'Z')
    WHEN json_array(${x}) LIKE '["%' THEN concat('text:', ${x})
    ELSE concat('number:', ${x}) END AS CHAR)`,
  types: { exact: /^number$/, moment: /^moment$/ },
  isBlank: (x) => sql`${isText(x)} AND ${x} REGEXP '^[[:space:]]*$'`,
  isNoNumber,
  lookUp: { same: (a, b) => sql`${a} <=> ${b}` },
  dateOf: (x, timeZone) => sql`CASE
    WHEN ${isMoment(x)} THEN date(${onClock(inUtc(x), timeZone)})
    WHEN concat(${x}) LIKE '____-__-__%' AND concat(${x}) NOT REGEXP ${verbatim(ZONED)}
    THEN date(${x}) END`,
  monthsOf: (date) => sql`year(${date}) * 12 + nullif(month(${date}), 0)`,
  daysOf: (date) => sql`datediff(${date}, '1970-01-01')`,
  text: (x) => sql`(CONVERT(CASE WHEN ${isMoment(x)}
    THEN concat(left(date_format(${inUtc(x)}, '%Y-%m-%dT%H:%i:%s.%f'), 23), 'Z')
    ELSE concat(${x}) END USING utf8mb4) COLLATE utf8mb4_bin)`,
  number: (x) => sql`CASE WHEN NOT (${isNoNumber(x)}) THEN concat(${x}) + 0e0 END`,
  lines: (texts) => sql`concat_ws(char(10 USING utf8mb4), ${texts})`,
  holds: (text, letters) => sql`${text} REGEXP ${patternOf(letters)}`,
  nullsLast: (column, term) => sql`${column} IS NULL, ${term}`,
};
