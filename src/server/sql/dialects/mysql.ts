import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { Dialect } from './dialect.js';
import { patternOf, quoteWith, ZONED } from './dialect.js';
import { mysqlTypes } from './mysql-types.js';

const isNonNumeric = (x: Sql): Sql =>
  sql`concat(${x}) NOT REGEXP '^ *[+-]?[0-9]*[.]?[0-9]+(e[+-]?[0-9]+)? *$'`;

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
  types: mysqlTypes,
  hasGroupingSets: false,
  hasIndexes: true,
  lacksIncrementalSort: true,
  nullsLast: (column, term) => sql`${column} IS NULL, ${term}`,
  lookUp: { same: (a, b) => sql`${a} <=> ${b}` },
  unnestTexts(texts) {
    // The shorter the column, the more likely that it fits into an index.
    const length = verbatim(texts.reduce((most, text) => Math.max(most, text.length), 1));
    return sql`SELECT sw__item FROM json_table(${JSON.stringify(texts)}, '$[*]'
      COLUMNS (sw__item VARCHAR(${length}) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin PATH '$')) AS sw__texts`;
  },
  variance: (x) => sql`var_samp(${x})`,
  toDouble: (x) => sql`CAST(${x} AS DOUBLE)`,
  isNonNumeric,
  numberOf: (text) => sql`CASE WHEN NOT (${isNonNumeric(text)}) THEN ${text} + 0e0 END`,
  divide: (a, b) => sql`${a} DIV ${b}`,
  dateOf: (
    text,
  ) => sql`CASE WHEN ${text} LIKE '____-__-__%' AND ${text} NOT REGEXP ${verbatim(ZONED)}
    THEN date(${text}) END`,
  monthsOf: (date) => sql`timestampdiff(MONTH, '0001-01-01', ${date}) + 12`,
  daysOf: (date) => sql`datediff(${date}, '1970-01-01')`,
  joinLines: (texts) => sql`concat_ws(char(10 USING utf8mb4), ${texts})`,
  containsPattern: (text, letters) => sql`${text} REGEXP ${patternOf(letters)}`,
};
