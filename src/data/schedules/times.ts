import { fail, failUnlocated, quote } from '../../core/base/errors.js';
import { DAY } from '../../core/values/dates.js';
import { toFormattedMoment } from '../../core/values/display.js';
import { isMissing, toScalar } from '../../core/values/value.js';
import type { Calendar } from './calendar.js';

// Reading the two kinds of time that a schedule takes: dates, and times of day.

/** From `start` up to `end`, which is excluded. Both are instants. */
export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** The shortest span that covers all of these. */
export const hullOf = (spans: readonly TimeSpan[]): TimeSpan => ({
  start: spans.reduce((first, { start }) => Math.min(first, start), Infinity),
  end: spans.reduce((last, { end }) => Math.max(last, end), -Infinity),
});

/** The part of a span within `bounds`, if any. A span of zero length lies where it starts. */
export function intersect(span: TimeSpan, bounds: TimeSpan): TimeSpan | undefined {
  const [start, end] = [Math.max(span.start, bounds.start), Math.min(span.end, bounds.end)];
  const isPointWithin = span.start === span.end && start === end && end < bounds.end;
  return start < end || isPointWithin ? { start, end } : undefined;
}

const TIME_OF_DAY =
  /^\s*(\d\d?)(?::([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?|(?=\s*[ap]))(?:\s*([ap])\.?m\.?)?\s*$/i;
const DATE_ONLY = /^\s*\d{4}-\d\d-\d\d\s*$/;

/** The years that ISO text can hold in four digits, which name the days. */
const [EARLIEST, LATEST] = [Date.parse('0001-01-02'), Date.parse('9999-12-31T23:59:59.999Z')];

/** The milliseconds after midnight, up to those of `24:00`. Undefined if the value is no time of day. */
export function toTimeOfDay(value: unknown): number | undefined {
  const scalar = toScalar(value);
  const [, hours, minutes = 0, seconds = 0, half] =
    (typeof scalar === 'string' && TIME_OF_DAY.exec(scalar)) || [];
  if (!hours || (half && +hours > 12)) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const time = Math.round(((hour * 60 + +minutes) * 60 + +seconds) * 1000);
  return time <= DAY ? time : undefined;
}

export function isDateOnly(value: unknown): boolean {
  const scalar = toScalar(value);
  return typeof scalar === 'string' && DATE_ONLY.test(scalar);
}

/** Undefined if the value is no date. A date without a time means the start of that day. */
export function toInstant(value: unknown, calendar: Calendar): number | undefined {
  const scalar = toScalar(value);
  const moment = toFormattedMoment(scalar);
  // A small number is likely an hour or a timestamp in seconds. Read as milliseconds, it would be in the early 1970s.
  if (!moment || (typeof scalar === 'number' && Math.abs(scalar) < 1e11)) return undefined;
  const time = Math.floor(moment.time);
  if (!(time >= EARLIEST && time <= LATEST)) return undefined;
  if (!moment.floats) return time;
  return isDateOnly(scalar) ? calendar.startOf(time / DAY) : calendar.instantOf(time);
}

/** A time as it appears in a message. */
export function quoteTime(value: unknown): string {
  const scalar = toScalar(value);
  return quote(scalar instanceof Date ? (scalar.toJSON() ?? 'Invalid Date') : scalar || value);
}

const KINDS_OF_TIME =
  'Give a date, ISO text such as "2026-05-14T09:00", or a time of day from "00:00" to "24:00".';

const TIMESTAMPS =
  'A timestamp is in milliseconds. Give a time near 1970, or one in seconds, as a Date.';

/** Throws for a time of an event that could not be read. `hasDates` tells which kind the schedule has. */
export function failTime(
  which: string,
  value: unknown,
  hasDates: boolean,
  calendar: Calendar,
): never {
  const isOtherKind = (hasDates ? toTimeOfDay(value) : toInstant(value, calendar)) !== undefined;
  const problem = isOtherKind
    ? `is ${hasDates ? 'a time of day' : 'a date'}, unlike the start of the first event. Give all times in one way.`
    : `is no time. ${typeof value === 'number' ? TIMESTAMPS : KINDS_OF_TIME}`;
  return failUnlocated(
    'invalid-value',
    isMissing(value) && !(value instanceof Date)
      ? `its ${which} is missing. ${KINDS_OF_TIME}`
      : `its ${which} ${quoteTime(value)} ${problem}`,
  );
}

export const failTimeOption = (option: string, value: unknown): never =>
  fail('invalid-option', `${option} is ${quoteTime(value)}, which is no time. ${KINDS_OF_TIME}`);

export function readDayStart(given: unknown): number {
  const time = given ? toTimeOfDay(given) : 0;
  return time === undefined
    ? fail('invalid-option', `dayStart is a time of day such as "06:00", not ${quoteTime(given)}.`)
    : time % DAY;
}
