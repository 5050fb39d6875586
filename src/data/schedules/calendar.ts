import { bisect } from '../../core/base/bisect.js';
import { remember } from '../../core/base/remember.js';
import { DAY } from '../../core/values/dates.js';
import { offsetReader } from '../../core/values/periods.js';

export const MINUTE = 60_000;

/** The remainder with the sign of the divisor, which times before 1970 need. */
export const modulo = (value: number, divisor: number): number =>
  ((value % divisor) + divisor) % divisor;

/**
 * The days of a time zone. An instant is in milliseconds since 1970. A wall-clock time is the number that a
 * clock in UTC would give for what the local clock shows. Days are numbered from 1 January 1970.
 */
export class Calendar {
  /** How far the local clock is ahead of UTC at an instant. */
  readonly offsetAt: (instant: number) => number;
  readonly #dayStart: number;
  readonly #starts = new Map<number, number>();

  /** `dayStart` is in milliseconds after midnight. */
  constructor(timeZone: string, dayStart: number) {
    this.offsetAt = offsetReader(timeZone);
    this.#dayStart = dayStart;
  }

  wallClockOf(instant: number): number {
    return instant + this.offsetAt(instant);
  }

  /** The milliseconds since midnight on the local clock. */
  timeOfDayAt(instant: number): number {
    return modulo(this.wallClockOf(Math.floor(instant)), DAY);
  }

  /** The instants at which the clock shows a time: two if it is set back over that time, and none if forward. */
  instantsOf(wallClock: number): number[] {
    const [before, after] = [this.offsetAt(wallClock - DAY), this.offsetAt(wallClock + DAY)];
    if (before === after) return [wallClock - before];
    return [wallClock - before, wallClock - after].filter(
      (at) => this.wallClockOf(at) === wallClock,
    );
  }

  /** The first instant at which the clock shows this time or a later one. Times thus keep their order. */
  instantOf(wallClock: number): number {
    return (
      this.instantsOf(wallClock)[0] ??
      bisect(wallClock - DAY, wallClock + DAY, (at) => this.wallClockOf(at) >= wallClock)
    );
  }

  /** The instant of a time of day on `day`. If days start at 06:00, then 02:00 is in the night that ends the day. */
  timeOn(day: number, timeOfDay: number): number {
    return this.instantOf(day * DAY + this.#dayStart + modulo(timeOfDay - this.#dayStart, DAY));
  }

  /** As `timeOn`, but the time at which days change means the end of this day. */
  endOn(day: number, timeOfDay: number): number {
    return timeOfDay % DAY === this.#dayStart ? this.startOf(day + 1) : this.timeOn(day, timeOfDay);
  }

  startOf(day: number): number {
    return remember(this.#starts, day, () => this.timeOn(day, this.#dayStart));
  }

  lengthOf(day: number): number {
    return this.startOf(day + 1) - this.startOf(day);
  }

  dayOf(instant: number): number {
    const day = Math.floor((this.wallClockOf(instant) - this.#dayStart) / DAY);
    // If days start within an hour that the clocks repeat, the repeated minutes still belong to the new day.
    return instant < this.startOf(day + 1) ? day : day + 1;
  }

  /** The last day that a span covers. Its end is excluded, so a span that ends as a day starts does not cover that day. */
  lastDayOf({ start, end }: { start: number; end: number }): number {
    return this.dayOf(Math.max(start, end - 1));
  }

  isDayStart(instant: number): boolean {
    return instant === this.startOf(this.dayOf(instant));
  }
}

/** A day as ISO text, such as `2026-05-14`. */
export const isoDayOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);
