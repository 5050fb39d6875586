import type { Dialect } from '../dialect.js';
import { quoteWith, SPACES } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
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

export const sqlite: Dialect = {
  // In double quotes, a misspelt column would be taken for text.
  quote: quoteWith('`'),
  bind(value) {
    if (typeof value === 'bigint') return ['CAST(? AS INTEGER)', `${value}`];
    if (value instanceof Date) return ['?', value.toISOString()];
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
  monthsOf: (date) => sql`strftime('%Y', ${date}) * 12 + strftime('%m', ${date})`,
  daysOf: (date) => sql`unixepoch(${date}) / 86400`,
};
