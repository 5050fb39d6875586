// A SQLite column can hold values of any type, whatever its declared type. So there is nothing to look up,
// and a single codec dispatches on the type of each value.

import { DAY } from '../../../core/values/dates.js';
import type { Codec, TypeSystem } from '../codecs/codec.js';
import { isoDay, years } from '../codecs/dates.js';
import { exactParam, readExact, readFloat, shownAs, signed } from '../codecs/numbers.js';
import { SPACES } from '../codecs/texts.js';
import { allOf, anyOf, comparerOf, isBetween, isIn, NEVER } from '../syntax/conditions.js';
import type { Param, Sql } from '../syntax/fragment.js';
import { bound, sql, verbatim } from '../syntax/fragment.js';
import type { Offset } from '../syntax/zones.js';
import { offsetsOf } from '../syntax/zones.js';

/** The zone's offset at a time, as a binary search unrolled into nested `iif` calls. */
function offsetAt(seconds: Sql, offsets: readonly Offset[]): Sql {
  const middle = offsets.length >> 1;
  if (!middle) return verbatim(offsets[0]!.seconds);
  const [before, after] = [offsets.slice(0, middle), offsets.slice(middle)];
  return sql`iif(${seconds} < ${verbatim(after[0]!.from)}, ${offsetAt(seconds, before)}, ${offsetAt(seconds, after)})`;
}

/** Dates are ISO text or milliseconds, as they are in memory. */
export function sqliteDateOf(x: Sql, timeZone: string): Sql {
  const seconds = sql`iif(typeof(${x}) = 'text', unixepoch(${x}), iif(abs(${x}) >= 1e11, ${x} / 1000.0, NULL))`;
  // The subquery names the seconds once for all comparisons, and its OFFSET keeps SQLite from inlining them.
  const inZone =
    timeZone === 'UTC'
      ? sql`date(${seconds}, 'unixepoch')`
      : sql`(SELECT date(s + ${offsetAt(sql`s`, offsetsOf(timeZone))}, 'unixepoch') FROM (SELECT ${seconds} AS s LIMIT 1 OFFSET 0))`;
  return sql`CASE
    WHEN typeof(${x}) = 'text' AND date(substr(${x}, 1, 10), '+0 days') IS NOT substr(${x}, 1, 10) THEN NULL
    WHEN typeof(${x}) = 'text' AND substr(${x}, 11) NOT GLOB '*[Z+-]*' THEN date(${x})
    ELSE ${inZone} END`;
}

export const daysOf = (date: Sql): Sql => sql`unixepoch(${date}) / 86400`;

export const numberOf = (x: Sql): Sql =>
  sql`iif(CAST(${x} AS NUMERIC) = ${x}, CAST(${x} AS REAL), NULL)`;

const INT64 = signed(64);

const equals: Codec['equals'] = (x, keys, dialect) => {
  const [values, longs, blobs]: [Param[], string[], Sql[]] = [[...keys], [], []];
  for (const key of keys) {
    if (exactParam(key, INT64, 0) === key && !Number.isSafeInteger(+key)) longs.push(key);
    if (`${+key}` === key && key !== 'NaN') values.push(+key);
    if (/^X'([\dA-F]{2})*'$/.test(key)) blobs.push(verbatim(key));
  }
  return anyOf([
    isIn(x, values, dialect),
    isIn(x, longs, dialect, (param) => sql`CAST(${param} AS INTEGER)`),
    blobs.length ? sql`${x} IN (${blobs})` : NEVER,
  ]);
};

const isExactly: Codec['isExactly'] = (x, keys, dialect) =>
  anyOf([sql`typeof(${x}) <> 'text'`, isIn(sql`${x} COLLATE BINARY`, keys, dialect)]);

/** All text sorts after all numbers, so an index finds the numbers that are stored as text too. */
const isInRange: Codec['isInRange'] = (x, range) =>
  anyOf([
    allOf([isBetween(x, range), sql`typeof(${x}) IN ('integer', 'real')`]),
    allOf([sql`${x} >= ''`, isBetween(numberOf(x), range)]),
  ]);

const [FIRST, LAST] = years(1, 9999);

const ANY: Codec = {
  kind: 'any',
  print: (x) =>
    sql`(typeof(${x}) || ':' || iif(typeof(${x}) IN ('real', 'blob'), quote(${x}), ${x}))`,
  read(printed) {
    const value = printed.slice(printed.indexOf(':') + 1);
    if (printed.startsWith('integer')) return readExact(value);
    return printed.startsWith('real') ? readFloat(value) : value;
  },
  text: (x) => sql`(CASE WHEN typeof(${x}) = 'blob' THEN quote(${x})
    WHEN typeof(${x}) = 'real' AND ${x} = CAST(${x} AS INTEGER) THEN CAST(CAST(${x} AS INTEGER) AS TEXT)
    ELSE CAST(${x} AS TEXT) END COLLATE BINARY)`,
  equals,
  isExactly,
  comparerWith(x, printed) {
    const [, type, value = ''] = /^(integer|real|text):(.*)$/s.exec(printed) ?? [];
    if (type === 'text') return comparerOf(x, bound(value));
    if (type === 'real') return Number.isFinite(+value) ? comparerOf(x, bound(+value)) : undefined;
    // A cast has an affinity, which would make numbers of the column's text. The unary plus has none.
    return type ? comparerOf(x, sql`+CAST(${value} AS INTEGER)`) : undefined;
  },
  isShownAs(x, key, dialect) {
    const range = shownAs(key);
    // A table omits the time from the key of a timestamp at midnight.
    const keys = [key, key.normalize('NFD'), key.replace(/^\d{4}-\d\d-\d\d$/, '$&T00:00:00.000Z')];
    const isKey = allOf([equals(x, keys, dialect), isExactly(x, keys, dialect)]);
    if (!range || !key.includes('.')) return isKey;
    return anyOf([isKey, allOf([isBetween(x, range), sql`typeof(${x}) = 'real'`])]);
  },
  isMissing: (x) =>
    sql`typeof(${x}) = 'text' AND trim(${x}, char(${verbatim(SPACES.join())})) = ''`,
  isInRange,
  isInDays(x, days, timeZone) {
    // An index cannot serve `dateOf`, so the bare column is first narrowed to a slightly wider range:
    // the day that a value is written with is within two days of its date in any zone.
    const near = [(days[0] ?? -Infinity) - 2, (days[1] ?? Infinity) + 3].map((day) =>
      Math.min(Math.max(day * DAY, FIRST), LAST),
    ) as [number, number];
    const asText = sql`${x} BETWEEN ${isoDay(near[0])} AND ${`${isoDay(near[1])}~`}`;
    const isNear = anyOf([asText, isBetween(x, near)]);
    return allOf([isNear, isBetween(daysOf(sqliteDateOf(x, timeZone)), days)]);
  },
  dateOf: sqliteDateOf,
};

export const sqliteTypes: TypeSystem = {
  codecs: [[/^/, () => ANY]],
  other: ANY,
  integer: ANY,
  double: ANY,
};
