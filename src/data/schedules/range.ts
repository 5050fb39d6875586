import { fail } from '../../core/base/errors.js';
import { DAY } from '../../core/values/dates.js';
import type { Calendar } from './calendar.js';
import type { Events } from './events.js';
import { checkLines } from './limits.js';
import type { ScheduleOptions } from './options.js';
import type { TimeSpan } from './times.js';
import { failTimeOption, hullOf, intersect, quoteTime, toInstant, toTimeOfDay } from './times.js';

/** One end of the range: a date, a time of each day, or neither if the option is not given. */
interface Bound {
  readonly instant?: number;
  readonly timeOfDay?: number;
}

/** The part of time that a schedule shows, as the options `from` and `to` limit it. */
export class AxisRange {
  readonly from: Bound;
  readonly to: Bound;
  readonly #calendar: Calendar;

  constructor({ from, to }: ScheduleOptions<unknown>, events: Events) {
    const { calendar } = events;
    this.#calendar = calendar;
    this.from = readBound('from', from, events);
    this.to = readBound('to', to, events);
    const hours = this.hoursOn(0);
    if (this.from.instant! >= this.to.instant! || hours.start >= hours.end) {
      fail(
        'invalid-option',
        `to, ${quoteTime(to)}, must be later than from, ${quoteTime(from)}.${this.hasHours ? ' To run past midnight, give a later dayStart.' : ''}`,
      );
    }
  }

  get hasHours(): boolean {
    return (this.from.timeOfDay ?? this.to.timeOfDay) !== undefined;
  }

  /** The span between `from` and `to` as dates. An end that is omitted, or is a time of day, is infinite. */
  get dates(): TimeSpan {
    return { start: this.from.instant ?? -Infinity, end: this.to.instant ?? Infinity };
  }

  /** The span of a day between `from` and `to` as times of day. Without those, it is the whole day. */
  hoursOn(day: number): TimeSpan {
    const [calendar, from, to] = [this.#calendar, this.from.timeOfDay, this.to.timeOfDay];
    return {
      start: from === undefined ? calendar.startOf(day) : calendar.timeOn(day, from),
      end: to === undefined ? calendar.startOf(day + 1) : calendar.endOn(day, to),
    };
  }

  /** The part of a span on each day, within that day's hours. Lazy, since an agenda needs only the first. */
  *partsByDay(span: TimeSpan): Iterable<TimeSpan & { day: number }> {
    const last = this.#calendar.lastDayOf(span);
    for (let day = this.#calendar.dayOf(span.start); day <= last; day++) {
      const part = intersect(span, this.hoursOn(day));
      if (part) yield { start: part.start, end: part.end, day };
    }
  }

  /**
   * The time that the axis must cover for the sake of the dates, with or without events. With two dates, that is
   * all between them. With one, it is the gap between that date and the `shown` events.
   */
  requiredSpan(shown: readonly TimeSpan[]): TimeSpan | undefined {
    const [from, to] = [this.from.instant, this.to.instant];
    if ((from ?? to) === undefined) return undefined;
    const hull = hullOf(shown);
    const [start, end] = [from ?? hull.end, to ?? hull.start];
    if (!(start < end && Number.isFinite(end - start))) return undefined;
    checkLines((end - start) / DAY, 1, { start, end });
    return { start, end };
  }
}

function readBound(option: string, given: unknown, { calendar, hasDates }: Events): Bound {
  if (!given) return {};
  const timeOfDay = toTimeOfDay(given);
  if (timeOfDay !== undefined) return { timeOfDay };
  const instant = toInstant(given, calendar) ?? failTimeOption(option, given);
  if (!hasDates) {
    fail(
      'invalid-option',
      `${option} is a date, but the events have only times of day. Give it as one, such as "08:00".`,
    );
  }
  return { instant };
}
