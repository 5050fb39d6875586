// In SQL, a period is a number counted from the start of the calendar. The number is never negative, so
// integer division rounds it down in every engine.

import { fail, quote } from '../../../core/base/errors.js';
import { DAY } from '../../../core/values/dates.js';
import type { PeriodOptions } from '../../../core/values/periods.js';
import { WEEKDAYS } from '../../../core/values/periods.js';
import { isoDay } from '../codecs/dates.js';
import type { Dialect } from '../dialects/dialect.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';
import { Expression } from './expression.js';

/** A field whose dates are grouped by periods. */
export interface PeriodField extends Readonly<PeriodOptions> {
  readonly field: string;
}

const MONTHS: Readonly<Record<string, number>> = { year: 12, quarter: 3, month: 1 };
/** The days from 1 January of the year 1, a Monday, to 1970. */
const DAYS_TO_1970 = 719_162;
/** Marks a value that is not a date, which most engines would silently turn into NULL. */
const NO_DATE = -1;

/** A period's number is that of a date's month or day, plus `shift`, divided by `length`. */
function scaleOf({ by, yearStart = 1, weekStart = 'monday' }: PeriodField): {
  length: number;
  shift: number;
} {
  if (by === 'day') return { length: 1, shift: DAYS_TO_1970 };
  if (by === 'week') return { length: 7, shift: DAYS_TO_1970 + 7 - WEEKDAYS.indexOf(weekStart) };
  return { length: MONTHS[by!]!, shift: 13 - yearStart };
}

function periodOfDate(field: PeriodField, date: Sql, dialect: Dialect): Sql {
  const { length, shift } = scaleOf(field);
  // The month arithmetic below gives a calendar year the number year + 1.
  const isCalendarYear = field.by === 'year' && shift === length;
  if (isCalendarYear && dialect.yearOf) return sql`${dialect.yearOf(date)} + 1`;
  const count = (MONTHS[field.by!] ? dialect.monthsOf : dialect.daysOf)(date);
  return dialect.divide(sql`(${count} + ${verbatim(shift)})`, verbatim(length));
}

/** The number of each value's period. */
export function periodOf(
  field: PeriodField,
  value: Expression,
  timeZone: string,
  dialect: Dialect,
): Expression {
  const date = value.dateOf(timeZone);
  const number = date ? periodOfDate(field, date, dialect) : sql`NULL`;
  return new Expression(
    sql`CASE WHEN ${value.isPresent()} THEN coalesce(${number}, ${verbatim(NO_DATE)}) END`,
    dialect.types.integer,
    dialect,
  );
}

/** The first day of the period with that number, as ISO text. */
export function firstDayOf(field: PeriodField, number: number): string {
  if (number === NO_DATE) {
    fail(
      'invalid-value',
      `The field ${quote(field.field)} has a value that is no date, so it has no ${field.by}. Leave it out with where, or name an SQL expression that makes it a date.`,
    );
  }
  const { length, shift } = scaleOf(field);
  const count = number * length - shift;
  const time = MONTHS[field.by!] ? new Date(0).setUTCFullYear(0, count) : count * DAY;
  return isoDay(time);
}

/** The number of the period that starts on this day, which counts from 1970. */
export function periodFrom(field: PeriodField, day: number): number {
  const { length, shift } = scaleOf(field);
  const start = new Date(day * DAY);
  const count = MONTHS[field.by!] ? start.getUTCFullYear() * 12 + start.getUTCMonth() : day;
  return (count + shift) / length;
}
