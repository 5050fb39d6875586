import { DAY } from '../../core/values/dates.js';
import type { Calendar } from './calendar.js';
import type { ScheduledEvent } from './events.js';
import { checkLines } from './limits.js';
import type { AxisRange } from './range.js';
import type { TimeSpan } from './times.js';
import { hullOf, intersect } from './times.js';

/** The part of an event that one cell shows. Its times are those on the axis. */
export interface Segment extends TimeSpan {
  readonly event: ScheduledEvent;
  /** The day on which it starts. */
  readonly day: number;
  readonly beganEarlier: boolean;
  readonly endsLater: boolean;
}

/** Cuts the events to the range. `days` says whether each is also cut into its days, and which of those are kept. */
export function toSegments(
  events: readonly ScheduledEvent[],
  range: AxisRange,
  calendar: Calendar,
  days: 'uncut' | 'all' | 'first',
): Segment[] {
  const { dates } = range;
  if (days === 'all') checkDays(events.flatMap((event) => intersect(event, dates) ?? []));
  const segments: Segment[] = [];
  for (const event of events) {
    const span = intersect(event, dates);
    if (!span) continue;
    const parts =
      days === 'uncut' ? [{ ...span, day: calendar.dayOf(span.start) }] : range.partsByDay(span);
    for (const { start, end, day } of parts) {
      segments.push({
        event,
        day,
        start,
        end,
        beganEarlier: start > event.start,
        endsLater: end < event.end,
      });
      if (days === 'first') break;
    }
  }
  return segments;
}

/** Each day of each event takes at least one slot. */
function checkDays(spans: readonly TimeSpan[]): void {
  const days = spans.map(({ start, end }) => (end - start) / DAY);
  const longest = days.reduce((most, own) => Math.max(most, own), 1);
  checkLines(longest, Math.floor(days.reduce((sum, own) => sum + own, 0) / longest), hullOf(spans));
}

/**
 * Moves all segments to one day, keeping their times of day, so that days can stand side by side. That is the
 * longest day, since an hour that the clocks repeat needs lines of its own.
 */
export function overlayDays(
  segments: readonly Segment[],
  range: AxisRange,
  calendar: Calendar,
): { day: number; segments: Segment[] } {
  const target = segments.reduce(
    (longest, { day }) => (calendar.lengthOf(day) > calendar.lengthOf(longest) ? day : longest),
    segments[0]?.day ?? 0,
  );
  const hours = range.hoursOn(target);
  const move = (instant: number, day: number): number => {
    const moved =
      calendar.lengthOf(day) === calendar.lengthOf(target)
        ? instant - calendar.startOf(day) + calendar.startOf(target)
        : calendar.instantOf(calendar.wallClockOf(instant) + (target - day) * DAY);
    // If the clocks skip the time in `to` or `dayStart`, that day ends later by the clock than the target day does.
    return Math.min(Math.max(moved, hours.start), hours.end);
  };
  return {
    day: target,
    segments: segments.map((one) => ({
      ...one,
      start: move(one.start, one.day),
      end: move(one.end, one.day),
    })),
  };
}

/** Less than a millisecond, so that it comes before any later time. `Math.floor` gives the real time back. */
const EPSILON = 0.5;

/** Gives a segment of zero length a line of its own, before the segments that start at the same time. */
export function widenZeroLengths(segments: readonly Segment[]): readonly Segment[] {
  const times = new Set(
    segments.filter(({ start, end }) => start === end).map(({ start }) => start),
  );
  if (!times.size) return segments;
  return segments.map((one) => {
    if (!times.has(one.start)) return one;
    return { ...one, [one.start === one.end ? 'end' : 'start']: one.start + EPSILON };
  });
}
