// The time axis is cut at each step, and wherever an event starts or ends between two steps. So every event
// covers exactly its time, and two events share a line only if they overlap.

import { DAY } from '../../core/values/dates.js';
import type { Calendar } from './calendar.js';
import { MINUTE, modulo } from './calendar.js';
import { checkLines } from './limits.js';
import type { Programme } from './programme.js';
import { splitByDay } from './segments.js';
import type { TimeSpan } from './times.js';
import { hullOf } from './times.js';

/** The time of one line of the axis. */
export interface TimeSlot extends TimeSpan {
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

/** The slots in order of time. `lanes` is how many lines the other axis has. */
export function toTimeSlots(programme: Programme, lanes: number): TimeSlot[] {
  const { segments, options, events } = programme;
  const { calendar } = events;
  const { step } = options;
  const steps = step
    ? step === 'day'
      ? daySteps(calendar)
      : minuteSteps(step, calendar)
    : undefined;
  const stretches = stretchesOf(programme, steps);
  if (!stretches.length) return [];
  const whole = hullOf(stretches);
  const duration = stretches.reduce((sum, { start, end }) => sum + end - start, 0);
  checkLines(duration / (steps?.length ?? Infinity), lanes, whole);

  const cuts = Float64Array.from(segments.flatMap(({ start, end }) => [start, end])).sort();
  const slots: TimeSlot[] = [];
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
      slots.push({ start, end, day, isOffStep: !!steps && Math.floor(start) > stepStart, share });
      if (end === stepEnd) stepStart = end;
      start = end;
    }
  }
  checkLines(slots.length, lanes, whole);
  return slots;
}

/** An axis of dates is one stretch. An axis of times has one for each day, and so leaves out the nights. */
function stretchesOf(programme: Programme, steps: Steps | undefined): Stretch[] {
  const { segments, range, events, sharedDay } = programme;
  const floor = (instant: number): number => steps?.floor(instant) ?? instant;
  const dates = sharedDay === undefined ? range.dates : { start: -Infinity, end: Infinity };
  const added = sharedDay === undefined ? range.addedTo(segments) : undefined;

  if (programme.isByDay) {
    if (!segments.length && !added) return [];
    const { start, end } = hullOf(added ? [added, ...segments] : segments);
    return [{ start: Math.max(floor(start), dates.start), end, limit: dates.end }];
  }

  const byDay = new Map<number, TimeSpan>();
  const cover = (span: TimeSpan, day: number): void => {
    byDay.set(day, hullOf([span, byDay.get(day) ?? span]));
  };
  for (const segment of segments) cover(segment, sharedDay ?? segment.day);
  if (added) splitByDay(added, range, events.calendar, cover);
  const [hasFrom, hasTo] = [range.from, range.to].map(({ timeOfDay }) => timeOfDay !== undefined);
  if (sharedDay !== undefined && hasFrom && hasTo) cover(range.hoursOn(sharedDay), sharedDay);

  return Array.from(byDay, ([day, { start, end }]) => {
    const hours = range.hoursOn(day);
    const limit = Math.min(hours.end, dates.end);
    return {
      start: Math.max(hasFrom ? -Infinity : floor(start), hours.start, dates.start),
      end: hasTo ? limit : end,
      limit,
    };
  }).sort((a, b) => a.start - b.start);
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
