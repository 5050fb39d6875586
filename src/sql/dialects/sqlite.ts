import { fail } from '../../base/errors.js';
import type { Dialect } from '../dialect.js';
import { quoteWith, SPACES } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { join, sql, verbatim } from '../fragment.js';
import type { Offset } from '../offsets.js';
import { offsetsOf } from '../offsets.js';

/** A binary search, written out. */
function offsetAt(seconds: Sql, offsets: readonly Offset[]): Sql {
  const middle = offsets.length >> 1;
  if (!middle) return verbatim(offsets[0]!.seconds);
  const [before, after] = [offsets.slice(0, middle), offsets.slice(middle)];
  return sql`iif(${seconds} < ${verbatim(after[0]!.from)}, ${offsetAt(seconds, before)}, ${offsetAt(seconds, after)})`;
}

const dateAt = (seconds: Sql, timeZone: string): Sql =>
  sql`date(${seconds} + ${offsetAt(seconds, offsetsOf(timeZone))}, 'unixepoch')`;

/** A set of characters for GLOB, which has no escapes. Within a set, their places tell them apart. */
function globOf(list: readonly string[]): string {
  const rank = (one: string): number => (one === ']' ? -1 : one === '^' ? 1 : one === '-' ? 2 : 0);
  const set = list.toSorted((a, b) => rank(a) - rank(b)).join('');
  return set === '^' ? set : `[${set}]`;
}

export const sqlite: Dialect = {
  // In double quotes, a misspelt column would be taken for text.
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
  hasGroupingSets: false,
  encode: (x) =>
    sql`typeof(${x}) || ':' || iif(typeof(${x}) IN ('real', 'blob'), quote(${x}), ${x})`,
  types: { exact: /^integer$/, float: /^real$/ },
  isBlank: (x) => sql`typeof(${x}) = 'text' AND trim(${x}, char(${verbatim(SPACES.join())})) = ''`,
  isNoNumber: (x) => sql`CAST(${x} AS NUMERIC) <> ${x}`,
  lookUp: { same: (a, b) => sql`${a} IS ${b}` },
  // It has no type for dates. They are ISO text or milliseconds, as they are in memory.
  dateOf: (x, timeZone) => sql`CASE
    WHEN typeof(${x}) <> 'text' THEN iif(abs(${x}) >= 1e11, ${dateAt(sql`${x} / 1000.0`, timeZone)}, NULL)
    WHEN date(substr(${x}, 1, 10), '+0 days') IS NOT substr(${x}, 1, 10) THEN NULL
    WHEN substr(${x}, 11) GLOB '*[Z+-]*' THEN ${dateAt(sql`unixepoch(${x})`, timeZone)}
    ELSE date(${x}) END`,
  timeOf: (x) =>
    sql`iif(typeof(${x}) = 'text', round((julianday(${x}) - 2440587.5) * 86400000), ${x})`,
  monthsOf: (date) => sql`strftime('%Y', ${date}) * 12 + strftime('%m', ${date})`,
  daysOf: (date) => sql`unixepoch(${date}) / 86400`,
  text: (x) => sql`CAST(iif(typeof(${x}) = 'real' AND ${x} = CAST(${x} AS INTEGER),
    CAST(${x} AS INTEGER), ${x}) AS TEXT) COLLATE BINARY`,
  number: (x) => sql`iif(CAST(${x} AS NUMERIC) = ${x}, CAST(${x} AS REAL), NULL)`,
  lines: (texts) =>
    sql`(${join(
      texts.map((text) => sql`ifnull(${text}, '')`),
      ' || char(10) || ',
    )})`,
  holds: (text, letters) => sql`${text} GLOB ${`*${letters.map(globOf).join('')}*`}`,
};
