import { DAY } from '../../core/values/dates.js';
import type { Calendar } from './calendar.js';
import type { ScheduledEvent } from './events.js';
import { checkLines } from './limits.js';
import type { AxisRange } from './range.js';
import type { TimeSpan } from './times.js';
import { hullOf } from './times.js';

/** The part of an event that one cell shows. Its times are those on the axis. */
export interface Segment extends TimeSpan {
  readonly event: ScheduledEvent;
  /** The day on which it starts. */
  readonly day: number;
  readonly beganEarlier: boolean;
  readonly endsLater: boolean;
}

/** The part of a span within `bounds`, if any. A span without duration lies where it starts. */
function intersect(span: TimeSpan, bounds: TimeSpan): TimeSpan | undefined {
  const [start, end] = [Math.max(span.start, bounds.start), Math.min(span.end, bounds.end)];
  const isInstantWithin = span.start === span.end && start === end && end < bounds.end;
  return start < end || isInstantWithin ? { start, end } : undefined;
}

/** Calls `visit` with the part of a span that lies within the hours of each day. */
export function splitByDay(
  span: TimeSpan,
  range: AxisRange,
  calendar: Calendar,
  visit: (part: TimeSpan, day: number) => void,
): void {
  checkLines((span.end - span.start) / DAY, 1, span);
  const last = calendar.lastDayOf(span);
  for (let day = calendar.dayOf(span.start); day <= last; day++) {
    const part = intersect(span, range.hoursOn(day));
    if (part) visit(part, day);
  }
}

/** Cuts the events to the range, and with `isSplit` also where one day ends and the next begins. */
export function toSegments(
  events: readonly ScheduledEvent[],
  range: AxisRange,
  calendar: Calendar,
  isSplit: boolean,
): Segment[] {
  const { dates } = range;
  if (isSplit) checkDays(events.flatMap((event) => intersect(event, dates) ?? []));
  const segments: Segment[] = [];
  for (const event of events) {
    const span = intersect(event, dates);
    if (!span) continue;
    const add = ({ start, end }: TimeSpan, day: number): void => {
      const [beganEarlier, endsLater] = [start > event.start, end < event.end];
      segments.push({ event, day, start, end, beganEarlier, endsLater });
    };
    if (isSplit) splitByDay(span, range, calendar, add);
    else add(span, calendar.dayOf(span.start));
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
  calendar: Calendar,
): { day: number; segments: Segment[] } {
  const target = segments.reduce(
    (longest, { day }) => (calendar.lengthOf(day) > calendar.lengthOf(longest) ? day : longest),
    segments[0]?.day ?? 0,
  );
  const move = (instant: number, day: number): number =>
    calendar.lengthOf(day) === calendar.lengthOf(target)
      ? instant - calendar.startOf(day) + calendar.startOf(target)
      : calendar.instantOf(calendar.wallClockOf(instant) + (target - day) * DAY);
  return {
    day: target,
    segments: segments.map((one) => ({
      ...one,
      start: move(one.start, one.day),
      end: move(one.end, one.day),
    })),
  };
}

/** Less than a millisecond, so that it comes before any later time. */
const MOMENT = 0.5;

/** Gives an event without duration a line of its own, before the events that start at the same time. */
export function withRoomForInstants(segments: readonly Segment[]): readonly Segment[] {
  const instants = new Set(
    segments.filter(({ start, end }) => start === end).map(({ start }) => start),
  );
  if (!instants.size) return segments;
  return segments.map((one) => {
    if (!instants.has(one.start)) return one;
    return { ...one, [one.start === one.end ? 'end' : 'start']: one.start + MOMENT };
  });
}
