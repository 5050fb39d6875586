// The time axis is cut at each step, and wherever an event starts or ends between two steps. So every event
// covers exactly its time, and two events share a line only if they overlap.

import { DAY } from '../../core/values/dates.js';
import type { Calendar } from './calendar.js';
import { MINUTE, modulo } from './calendar.js';
import { checkLines } from './limits.js';
import type { Programme } from './programme.js';
import type { AxisRange } from './range.js';
import type { TimeSpan } from './times.js';
import { hullOf } from './times.js';

/** The time of one line of the axis. */
export interface TimeInterval extends TimeSpan {
  readonly day: number;
  /** Whether it starts between two steps. */
  readonly isOffStep: boolean;
  /** Its length in steps. */
  readonly share: number;
}

/** A stretch of the axis without a gap. Its last step is completed, unless that would pass `limit`. */
interface Stretch extends TimeSpan {
  readonly limit: number;
}

interface Steps {
  /** The usual length of a step. */
  readonly length: number;
  lengthOn(day: number): number;
  /** Where the steps begin if this is the first time to show. */
  floor(instant: number): number;
  next(step: number): number;
}

/** The intervals in order of time. `lanes` is how many lines the other axis has. */
export function toIntervals(programme: Programme, lanes: number): TimeInterval[] {
  const { segments, options, events, scale } = programme;
  const { calendar } = events;
  const { step } = options;
  const steps = step
    ? step === 'day'
      ? daySteps(calendar)
      : minuteSteps(step, calendar)
    : undefined;
  const floor = (instant: number): number => steps?.floor(instant) ?? instant;
  const stretches =
    scale.kind === 'oneDay'
      ? stretchOfOneDay(programme, floor, scale.day)
      : (scale.kind === 'days' ? stretchOfDays : stretchesOfTimes)(programme, floor);
  if (!stretches.length) return [];
  const whole = hullOf(stretches);
  const duration = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
  checkLines(duration / (steps?.length ?? Infinity), lanes, whole);

  const cuts = Float64Array.from(segments.flatMap(({ start, end }) => [start, end])).sort();
  const intervals: TimeInterval[] = [];
  let cut = 0;
  for (const stretch of stretches) {
    const limit = steps ? stretch.limit : stretch.end;
    let [start, stepStart] = [stretch.start, stretch.start];
    while (start < limit && (start < stretch.end || start > stepStart)) {
      while (cuts[cut]! <= start) cut++;
      const stepEnd = steps?.next(stepStart) ?? Infinity;
      const end = Math.min(stepEnd, cuts[cut] ?? Infinity, limit);
      const day = calendar.dayOf(start);
      const share = steps ? (end - start) / steps.lengthOn(day) : 1;
      // The line after a segment of zero length starts less than a millisecond after the step.
      const isOffStep = !!steps && start - stepStart >= 1;
      intervals.push({ start, end, day, isOffStep, share });
      if (end === stepEnd) stepStart = end;
      start = end;
    }
  }
  checkLines(intervals.length, lanes, whole);
  return intervals;
}

function stretchOfDays({ segments, range }: Programme, floor: Steps['floor']): Stretch[] {
  const covered = [...segments, range.requiredSpan(segments) ?? []].flat();
  if (!covered.length) return [];
  const [{ start, end }, { dates }] = [hullOf(covered), range];
  return [{ start: Math.max(floor(start), dates.start), end, limit: dates.end }];
}

/** A stretch for each day, which leaves out the nights. */
function stretchesOfTimes({ segments, range }: Programme, floor: Steps['floor']): Stretch[] {
  const required = range.requiredSpan(segments);
  const hulls = new Map<number, TimeSpan>();
  for (const part of [...segments, ...(required ? range.partsByDay(required) : [])]) {
    hulls.set(part.day, hullOf([part, hulls.get(part.day) ?? part]));
  }
  const { dates } = range;
  return Array.from(hulls, ([day, hull]) => {
    const { start, end, limit } = withinHours(
      { start: floor(hull.start), end: hull.end },
      range,
      day,
    );
    return {
      start: Math.max(start, dates.start),
      end: Math.min(end, dates.end),
      limit: Math.min(limit, dates.end),
    };
  }).sort((a, b) => a.start - b.start);
}

/** The times in `from` and `to` count here even if they come with dates, so that an empty week has its hours. */
function stretchOfOneDay(
  { segments, range, events }: Programme,
  floor: Steps['floor'],
  day: number,
): Stretch[] {
  const { calendar } = events;
  const [from, to] = [range.from, range.to].map(({ instant, timeOfDay }) =>
    instant === undefined || calendar.isDayStart(instant)
      ? timeOfDay
      : calendar.timeOfDayAt(instant),
  );
  const hull = hullOf(segments);
  const start = Math.min(
    segments.length ? floor(hull.start) : Infinity,
    from === undefined ? Infinity : calendar.timeOn(day, from),
  );
  const end = Math.max(hull.end, to === undefined ? -Infinity : calendar.endOn(day, to));
  return start < end ? [withinHours({ start, end }, range, day)] : [];
}

/** A time of day in `from` or `to` replaces that end of a day's stretch. */
function withinHours({ start, end }: TimeSpan, range: AxisRange, day: number): Stretch {
  const hours = range.hoursOn(day);
  return {
    start: range.from.timeOfDay === undefined ? Math.max(start, hours.start) : hours.start,
    end: range.to.timeOfDay === undefined ? end : hours.end,
    limit: hours.end,
  };
}

const daySteps = (calendar: Calendar): Steps => ({
  length: DAY,
  lengthOn: (day) => calendar.lengthOf(day),
  floor: (instant) => calendar.startOf(calendar.dayOf(instant)),
  next: (step) => calendar.startOf(calendar.dayOf(step) + 1),
});

function minuteSteps(minutes: number, calendar: Calendar): Steps {
  const length = minutes * MINUTE;
  // Steps of 45 minutes may begin at any quarter of an hour, and those of two hours at any hour.
  const grain = greatestCommonDivisor(minutes, 60) * MINUTE;
  const { offsetAt } = calendar;
  return {
    length,
    lengthOn: () => length,
    floor: (instant) => instant - modulo(calendar.wallClockOf(instant), grain),
    next(step) {
      // Steps keep their times of day when the clocks change.
      const offset = offsetAt(step + length);
      const aligned = step + length - modulo(offset - offsetAt(step), length);
      return offsetAt(aligned) === offset ? aligned : aligned + length;
    },
  };
}

const greatestCommonDivisor = (a: number, b: number): number =>
  b ? greatestCommonDivisor(b, a % b) : a;
