import { isObject } from '../base/content.js';
import { fail, failUnlocated, quote } from '../base/errors.js';
import { checkChoice } from '../base/options.js';
import { remember } from '../base/remember.js';
import { DAY, toWallClock } from './dates.js';
import type { Format } from './display.js';
import { type Display, toFormattedMoment } from './display.js';
import { createIntl } from './locale.js';
import { toScalar } from './value.js';

export type Period = 'year' | 'quarter' | 'month' | 'week' | 'day';

/** In the order of ISO 8601, which starts a week on Monday. */
export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

/** How dates are grouped into periods. */
export interface PeriodOptions {
  /** Groups dates by their period in the table's time zone. */
  by?: Period;
  /** The month in which a fiscal year and its first quarter start, from 1 for January. */
  yearStart?: number;
  /** The first day of a week. The default is `monday`, which gives ISO weeks. */
  weekStart?: (typeof WEEKDAYS)[number];
}

const MONTHS: Partial<Record<Period, number>> = { year: 12, quarter: 3, month: 1 };
const QUARTER_LETTERS: Readonly<Record<string, string>> = {
  en: 'Q',
  de: 'Q',
  fr: 'T',
  es: 'T',
  it: 'T',
  pt: 'T',
};

/** Numbers the periods of one length, such as months, consecutively, and names them. */
export class Periods {
  readonly #by: Period;
  readonly #display: Display;
  /** How many months after January a fiscal year starts. */
  readonly #fiscalOffset: number;
  /** How many days before 1 January 1970, a Thursday, week 0 starts. */
  readonly #weekOffset: number;
  readonly #offsetAt: (time: number) => number;
  /** Set if the locale's calendar has non-Gregorian months, whose names would not match the periods. */
  readonly #calendar: 'gregory' | undefined;
  #weekWord: string | undefined;

  constructor({ by, yearStart = 1, weekStart = 'monday' }: PeriodOptions, display: Display) {
    checkChoice('by', by, ['year', 'quarter', 'month', 'week', 'day']);
    checkChoice('weekStart', weekStart, WEEKDAYS);
    if (!Number.isInteger(yearStart) || yearStart < 1 || yearStart > 12) {
      fail('invalid-option', `yearStart is a month from 1 to 12, not ${quote(yearStart)}.`);
    }
    this.#by = by;
    this.#fiscalOffset = MONTHS[by]! > 1 ? yearStart - 1 : 0;
    this.#weekOffset = 3 - WEEKDAYS.indexOf(weekStart);
    this.#display = display;
    this.#offsetAt = offsetReader(display.timeZone);
    const own = MONTHS[by] && createIntl(Intl.DateTimeFormat, display.locale, {}).resolvedOptions();
    this.#calendar = own && !/^(iso|bud|jap|roc)/.test(own.calendar) ? 'gregory' : undefined;
  }

  /** The number of the period that a date lies in, in the table's time zone. */
  of(value: unknown): number {
    const moment = toFormattedMoment(toScalar(value));
    // A year or a timestamp in seconds would be mistaken for a time in 1970.
    if (!moment || (typeof value === 'number' && Math.abs(value) < 1e11)) {
      failUnlocated(
        'invalid-value',
        `${quote(value)} is no date, so it has no ${this.#by}. Give the field parse: parseDate({ order }).`,
      );
    }
    return this.at(toWallClock(moment, this.#offsetAt));
  }

  /** The number of the period of a wall-clock Date (see `toWallClock`) in the table's time zone. */
  at(date: Date): number {
    const months = MONTHS[this.#by];
    if (months) {
      return Math.floor(
        (date.getUTCFullYear() * 12 + date.getUTCMonth() - this.#fiscalOffset) / months,
      );
    }
    return Math.floor(this.#by === 'day' ? +date / DAY : (+date / DAY + this.#weekOffset) / 7);
  }

  /** The first day of a period, plus `later` days, as a wall-clock Date. */
  startOf(period: number, later = 0): Date {
    const months = MONTHS[this.#by];
    const start = months
      ? new Date(0).setUTCFullYear(0, period * months + this.#fiscalOffset)
      : (this.#by === 'day' ? period : period * 7 - this.#weekOffset) * DAY;
    return new Date(start + later * DAY);
  }

  /** The result of `startOf` as ISO text. */
  dayOf(period: number, later = 0): string {
    return this.startOf(period, later).toISOString().slice(0, 10);
  }

  /** `2026`, `2026-Q1`, `2026-01`, `2026-W05` or `2026-01-05`. A fiscal year is named by its start. */
  nameOf(period: number): string {
    const by = this.#by;
    // A week belongs to the year of its fourth day, which for an ISO week is Thursday.
    const day = this.dayOf(
      by === 'quarter' ? period - (period % 4) : period,
      by === 'week' ? 3 : 0,
    );
    const year = day.slice(0, 4);
    if (by === 'quarter') return `${year}-Q${(period % 4) + 1}`;
    if (by !== 'week') return day.slice(0, by === 'year' ? 4 : by === 'month' ? 7 : 10);
    const week = Math.floor((Date.parse(day) - Date.parse(year)) / DAY / 7) + 1;
    return `${year}-W${`${week}`.padStart(2, '0')}`;
  }

  labelOf(period: number, format?: Format): unknown {
    const [by, display] = [this.#by, this.#display];
    const show = (options: Format, later?: number): unknown =>
      display.value(
        this.dayOf(period, later),
        this.#calendar && isObject(options) ? { calendar: this.#calendar, ...options } : options,
      );
    const month = { year: 'numeric', month: 'short' } as const;
    if (format || by === 'day') return show(format ?? { dateStyle: 'medium' });
    if (by === 'month') return show(month);
    const [first, number] = this.nameOf(period).split(/-[QW]0?/);
    // Conventions name a fiscal year by either its start or its end, so the label has both.
    const year = this.#fiscalOffset ? `${first}/${`${+first! + 1}`.slice(-2)}` : first;
    if (by === 'year') return this.#fiscalOffset ? year : show({ year: 'numeric' });
    if (by === 'week') {
      this.#weekWord ??= createIntl(Intl.DisplayNames, display.locale, {
        type: 'dateTimeField',
      }).of('weekOfYear')!;
      const word = this.#weekWord;
      return (
        display.settings.weekLabel?.(number!, year!) ??
        `${word[0]!.toUpperCase()}${word.slice(1)} ${number}, ${year}`
      );
    }
    // Intl has no names for quarters, so other languages get a range of months.
    const letter = QUARTER_LETTERS[`${display.locale}`.split('-')[0]!];
    return letter ? `${letter}${number} ${year}` : `${show(month)} – ${show(month, 70)}`;
  }
}

/** How far a zone's clock is ahead of UTC at a time, in milliseconds. */
export function offsetReader(timeZone: string): (time: number) => number {
  if (timeZone === 'UTC') return () => 0;
  const clock = createIntl(Intl.DateTimeFormat, 'en-US', { timeZone, timeZoneName: 'longOffset' });
  const read = (time: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(clock.format(time)) ?? [];
    return ((+hours * 60 + +minutes) * 60 + +seconds) * (sign === '+' ? 1000 : -1000);
  };
  // Intl is slow, so offsets are cached by day. Only a day on which the clocks change needs more calls.
  const days = new Map<number, number>();
  const atStartOf = (day: number): number => remember(days, day, () => read(day * DAY));
  return (time) => {
    const day = Math.floor(time / DAY);
    return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : read(time);
  };
}
