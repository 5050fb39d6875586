import { fail, quote } from '../../base/errors.js';
import { periodOfKey } from '../../data/pivots/period-keys.js';
import { DAY } from '../../values/dates.js';
import { Display } from '../../values/display.js';
import { Periods } from '../../values/periods.js';
import type { Dialect } from '../dialect.js';
import type { Sql } from '../fragment.js';
import { sql, verbatim } from '../fragment.js';
import type { Key } from './plan.js';

// A period travels as the number of its first month or day. Both count from long ago, so that
// they are never negative, and `%` means the same in every engine.

const MONTHS: Readonly<Record<string, number>> = { year: 12, quarter: 3, month: 1 };
/** The days from 1 January of the year 1, a Monday, to 1970. */
const DAYS_TO_1970 = 719_162;
/** Marks a value that is no date, which most engines would pass off as a missing one. */
const NO_DATE = -1;

export const withoutNan = (value: Sql, { isNan }: Dialect): Sql =>
  isNan ? sql`CASE WHEN ${isNan(value)} THEN NULL ELSE ${value} END` : value;

/** NULL for all that a table counts as missing. */
export const withoutMissing = (value: Sql, { isBlank, isNan }: Dialect): Sql =>
  sql`CASE WHEN ${isBlank(value)}${isNan ? sql` OR ${isNan(value)}` : sql``} THEN NULL ELSE ${value} END`;

/** The number of a date's month or day. */
export function countOf({ by }: Key, date: Sql, dialect: Dialect): Sql {
  return MONTHS[by!]
    ? sql`${dialect.monthsOf(date)} - 1`
    : sql`${dialect.daysOf(date)} + ${verbatim(DAYS_TO_1970)}`;
}

/** Rounds that number down to the start of its period. `value` is what the date was read from. */
export function periodOf({ by, yearStart }: Key, count: Sql, value: Sql): Sql {
  const length = MONTHS[by!] ?? (by === 'week' ? 7 : 1);
  const shift = verbatim(MONTHS[by!] ? 13 - yearStart : 0);
  const start = length > 1 ? sql`${count} - (${count} + ${shift}) % ${verbatim(length)}` : count;
  return sql`CASE WHEN ${value} IS NOT NULL THEN coalesce(${start}, ${verbatim(NO_DATE)}) END`;
}

/** The first day of the period with that number, as ISO text. */
export function firstDayOf({ by, field }: Key, number: number): string {
  if (number === NO_DATE) {
    fail(
      'invalid-value',
      `The field ${quote(field)} has a value that is no date, so it has no ${by}. Leave it out with where, or name an SQL expression that makes it a date.`,
    );
  }
  const time = MONTHS[by!] ? new Date(0).setUTCFullYear(0, number) : (number - DAYS_TO_1970) * DAY;
  return new Date(time).toISOString().slice(0, 10);
}

/** Turns the keys of a field's periods, as `fromAggregates` takes them, back into such numbers. */
export function periodNumberer({ by, yearStart }: Key, timeZone: string): (key: unknown) => number {
  const periods = new Periods(by!, new Display({ timeZone }), yearStart);
  return (key) => {
    const start = periods.startOf(periodOfKey(periods, key));
    return MONTHS[by!]
      ? start.getUTCFullYear() * 12 + start.getUTCMonth()
      : +start / DAY + DAYS_TO_1970;
  };
}
