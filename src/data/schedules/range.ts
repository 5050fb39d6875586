import { fail } from '../../core/base/errors.js';
import type { Calendar } from './calendar.js';
import type { Events } from './events.js';
import type { ScheduleOptions } from './options.js';
import type { TimeSpan } from './times.js';
import { failTimeOption, hullOf, quoteTime, toInstant, toTimeOfDay } from './times.js';

/** One end of the range: a date, a time of each day, or neither if the option is not given. */
interface Bound {
  readonly instant?: number;
  readonly timeOfDay?: number;
}

/** The options `from` and `to`. */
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
      fail('invalid-option', `to, ${quoteTime(to)}, must be later than from, ${quoteTime(from)}.`);
    }
  }

  get hasHours(): boolean {
    return (this.from.timeOfDay ?? this.to.timeOfDay) !== undefined;
  }

  /** The dates of the range. It is unbounded where it has none. */
  get dates(): TimeSpan {
    return { start: this.from.instant ?? -Infinity, end: this.to.instant ?? Infinity };
  }

  /** The part of a day that the times of day leave. */
  hoursOn(day: number): TimeSpan {
    const [calendar, from, to] = [this.#calendar, this.from.timeOfDay, this.to.timeOfDay];
    return {
      start: from === undefined ? calendar.startOf(day) : calendar.timeOn(day, from),
      end: to === undefined ? calendar.startOf(day + 1) : calendar.endOn(day, to),
    };
  }

  /** The time that the dates add to the axis: all between the two, or else from one of them to the events. */
  addedTo(shown: readonly TimeSpan[]): TimeSpan | undefined {
    const [from, to] = [this.from.instant, this.to.instant];
    if ((from ?? to) === undefined) return undefined;
    const hull = hullOf(shown);
    const [start, end] = [from ?? hull.end, to ?? hull.start];
    return start < end && Number.isFinite(end - start) ? { start, end } : undefined;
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
