import { remember } from '../../core/base/remember.js';
import { DAY } from '../../core/values/dates.js';
import type { Display } from '../../core/values/display.js';
import type { Calendar } from './calendar.js';
import { isoDayOf, MINUTE } from './calendar.js';
import type { Events } from './events.js';
import type { TimeSpan } from './times.js';

type DateFormat = Intl.DateTimeFormatOptions;

export const FULL_DAY: DateFormat = {
  weekday: 'short',
  year: 'numeric',
  month: 'short',
  day: 'numeric',
};
const DATE: DateFormat = { dateStyle: 'medium' };
const DAY_OF_YEAR: DateFormat = { month: 'short', day: 'numeric' };
const MINUTES: DateFormat = { timeStyle: 'short' };
const SECONDS: DateFormat = { timeStyle: 'medium' };

/** The names and texts of a schedule's times. `Intl` is slow and times repeat, so each is formatted once. */
export class TimeLabels {
  readonly #calendar: Calendar;
  readonly #hasDates: boolean;
  readonly #display: Display;
  readonly #timeFormat: DateFormat | undefined;
  readonly #times = new Map<number, string>();
  readonly #days = new Map<DateFormat, Map<number, string>>();

  constructor(
    { calendar, hasDates }: Events,
    display: Display,
    timeFormat: DateFormat | undefined,
  ) {
    this.#calendar = calendar;
    this.#hasDates = hasDates;
    this.#display = display;
    this.#timeFormat = timeFormat;
  }

  /** `09:00`, with the seconds if there are any. */
  nameOf(instant: number): string {
    const time = this.#calendar.timeOfDayAt(instant);
    return isoTimeOf(time).slice(0, time % MINUTE ? 8 : 5);
  }

  /** The time of day. One that the clocks repeat gets its offset from UTC. */
  time(given: number): string {
    const [calendar, instant] = [this.#calendar, Math.floor(given)];
    const time = calendar.timeOfDayAt(instant);
    // A format of the user's may show more than the time of day, such as the name of the zone.
    const needsDate = !!this.#timeFormat && this.#hasDates;
    const text = remember(this.#times, needsDate ? instant : time, () => {
      const format = this.#timeFormat || (time % MINUTE ? SECONDS : MINUTES);
      return `${this.#display.value(needsDate ? new Date(instant) : `1970-01-01T${isoTimeOf(time)}`, format)}`;
    });
    const isRepeated = calendar.instantsOf(calendar.wallClockOf(instant)).length > 1;
    return isRepeated ? `${text} ${offsetText(calendar.offsetAt(instant))}` : text;
  }

  day(day: number, format: DateFormat): string {
    const texts = remember(this.#days, format, () => new Map<number, string>());
    return remember(texts, day, () => `${this.#display.value(isoDayOf(day), format)}`);
  }

  /** The start and the end as times of day. */
  times({ start, end }: TimeSpan): string {
    return joinEnds(this.time(start), start === end ? undefined : this.time(end));
  }

  /** The start and the end, each with its date. */
  datesAndTimes({ start, end }: TimeSpan): string {
    const dateOf = (instant: number): number =>
      Math.floor(this.#calendar.wallClockOf(instant) / DAY);
    const yearOf = (instant: number): number => new Date(dateOf(instant) * DAY).getUTCFullYear();
    const format = yearOf(start) === yearOf(end) ? DAY_OF_YEAR : DATE;
    const textOf = (instant: number): string =>
      `${this.day(dateOf(instant), format)}, ${this.time(instant)}`;
    return joinEnds(textOf(start), start === end ? undefined : textOf(end));
  }

  /** The first and the last day of a span of whole days. */
  dates(span: TimeSpan): string {
    const [first, last] = [this.#calendar.dayOf(span.start), this.#calendar.lastDayOf(span)];
    return joinEnds(this.day(first, DATE), first === last ? undefined : this.day(last, DATE));
  }
}

const isoTimeOf = (timeOfDay: number): string => new Date(timeOfDay).toISOString().slice(11, -1);

/** Not `formatRange`, whose spaces differ between engines and would cause hydration mismatches. */
const joinEnds = (start: string, end: string | undefined): string =>
  end ? `${start} – ${end}` : start;

/** `UTC+2` or `UTC-3:30`. */
function offsetText(offset: number): string {
  const size = isoTimeOf(Math.abs(offset))
    .slice(0, 5)
    .replace(/^0|:00$/g, '');
  return `UTC${offset < 0 ? '-' : '+'}${size}`;
}
