import { fail } from '../../../core/base/errors.js';
import { joinSql, sql } from '../syntax/fragment.js';
import type { Dialect } from './dialect.js';
import { quoteWith } from './dialect.js';
import { daysOf, numberOf, sqliteDateOf, sqliteTypes } from './sqlite-types.js';

/** A character class for GLOB, which has no escapes: `]`, `^` and `-` are made literal by their position. */
function globOf(list: readonly string[]): string {
  const rank = (char: string): number =>
    char === ']' ? -1 : char === '^' ? 1 : char === '-' ? 2 : 0;
  const set = list.toSorted((a, b) => rank(a) - rank(b)).join('');
  return set === '^' ? set : `[${set}]`;
}

export const sqlite: Dialect = {
  // In double quotes, a misspelt column name would be read as a string literal.
  quote: quoteWith('`'),
  bind(value) {
    if (typeof value === 'bigint') return ['CAST(? AS INTEGER)', `${value}`];
    if (value instanceof Date) {
      fail(
        'invalid-value',
        `sqlite has no type for dates, so the Date ${value.toISOString()} cannot be bound in sql\`…\`. Give it as its column holds it: as text such as "2026-05-03" or "2026-05-03 10:00:00", or as milliseconds.`,
      );
    }
    return ['?', typeof value === 'boolean' ? +value : value];
  },
  types: sqliteTypes,
  hasGroupingSets: false,
  hasIndexes: true,
  unnest(items) {
    // JSON has no infinity, but SQLite reads a number that is too large as one.
    const texts = items.map((item) =>
      typeof item === 'number' ? `${item}`.replace('Infinity', '9e999') : JSON.stringify(item),
    );
    // The unary plus removes the affinity of `value`, so that the compared column's affinity applies.
    return sql`SELECT +value AS sw__item FROM json_each(${`[${texts}]`})`;
  },
  lookUp: { same: (a, b) => sql`${a} IS ${b}` },
  isNonNumeric: (x) => sql`CAST(${x} AS NUMERIC) <> ${x}`,
  toDouble: (x) => sql`CAST(${x} AS REAL)`,
  numberOf,
  divide: (a, b) => sql`${a} / ${b}`,
  dateOf: sqliteDateOf,
  timeOf: (x) =>
    sql`iif(typeof(${x}) = 'text', round((julianday(${x}) - 2440587.5) * 86400000), ${x})`,
  // `year * 12 + month` would repeat the date's SQL, which holds a time zone's offsets. So the days
  // up to the start of the month are divided by the mean length of a month.
  monthsOf: (date) =>
    sql`CAST(round((julianday(${date}, 'start of month') - julianday('0000-01-01')) / 30.436875) AS INTEGER)`,
  daysOf,
  joinLines: (texts) =>
    sql`(${joinSql(
      texts.map((text) => sql`ifnull(${text}, '')`),
      ' || char(10) || ',
    )})`,
  containsPattern: (text, letters) => sql`${text} GLOB ${`*${letters.map(globOf).join('')}*`}`,
};
