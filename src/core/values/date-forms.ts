import { remember } from '../base/remember.js';
import { createIntl } from './locale.js';
import { digitReader, withoutMarks } from './parse-text.js';

// How a locale writes dates is learnt from what Intl prints, so no language is listed here.

type Options = Intl.DateTimeFormatOptions;

/** The parts of a date as they were written, by the names that `Intl` has for them. */
export type DateParts = Partial<Record<Intl.DateTimeFormatPartTypes, string>>;

const DAYS: Options[] = (['numeric', 'short', 'long'] as const).flatMap((month) =>
  ([undefined, 'short', 'long'] as const).map(
    (weekday): Options => ({ year: 'numeric', month, day: 'numeric', weekday }),
  ),
);
const DAY_STYLES = (['short', 'medium', 'long', 'full'] as const).map((dateStyle) => ({
  dateStyle,
}));
const MINUTES: Options = { hour: 'numeric', minute: 'numeric' };
const SECONDS: Options = { ...MINUTES, second: 'numeric' };
const TIMES: Options[] = [
  { hour: 'numeric' },
  MINUTES,
  SECONDS,
  { ...SECONDS, fractionalSecondDigits: 3 },
  { ...MINUTES, timeZoneName: 'short' },
  { ...SECONDS, timeZoneName: 'short' },
];
const TIME_STYLES = (['short', 'medium', 'long'] as const).map((timeStyle) => ({ timeStyle }));

const withHourCycles = (times: Options[]): Options[] =>
  times.flatMap((time) => [time, { ...time, hour12: true }, { ...time, hour12: false }]);

const combine = (days: Options[], times: Options[]): Options[] =>
  [{}, ...withHourCycles(times)].flatMap((time) => days.map((day) => ({ ...day, ...time })));

/** Normalizes the differences that do not matter: case, kinds of space and dash, and bidi marks. */
export const normalizeDateText = (text: string): string =>
  withoutMarks(text).toLowerCase().replace(/\s+/g, ' ').replace(/[−–]/g, '-');

const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
const anyOf = (texts: Iterable<string>): string => Array.from(texts, escapeRegExp).join('|');

export class DateForms {
  /** The number of each month, by each of its names. */
  readonly months = new Map<string, number>();
  readonly calendar: string;
  readonly #locale: string;
  readonly #toLatin: (text: string) => string;
  /** The hour from 0 to 23, keyed by a day period such as "pm" and the hour that is written with it. */
  readonly #hours = new Map<string, number>();
  #patterns: RegExp[] | undefined;

  constructor(locale: string) {
    this.#locale = locale;
    this.#toLatin = digitReader(locale);
    this.calendar = createIntl(Intl.DateTimeFormat, locale, {}).resolvedOptions().calendar;
    // Some languages inflect the name of a month when it follows a day.
    for (const options of [
      { month: 'long' },
      { month: 'short' },
      ...DAYS,
      ...DAY_STYLES,
    ] as const) {
      this.#sampleParts(options, 12, (at) => Date.UTC(2001, at)).forEach(({ month }, at) => {
        if (/\p{L}/u.test(month!)) this.months.set(month!, at + 1);
      });
    }
  }

  /** The parts of text that is in one of the locale's forms, with an `hour` from 0 to 23. */
  match(text: string): DateParts | undefined {
    this.#patterns ??= this.#buildPatterns();
    const parts: DateParts | undefined = this.#patterns
      .find((one) => one.test(text))
      ?.exec(text)?.groups;
    if (!parts?.dayPeriod) return parts;
    const hour = this.#hours.get(`${parts.dayPeriod} ${Number(parts.hour)}`);
    return hour === undefined ? undefined : { ...parts, hour: `${hour}` };
  }

  #buildPatterns(): RegExp[] {
    const periods = new Set<string>();
    for (const options of withHourCycles([...TIMES, ...TIME_STYLES])) {
      this.#sampleParts(options, 24, (at) => Date.UTC(2001, 0, 1, at, 30)).forEach(
        ({ dayPeriod, hour }, at) => {
          if (!dayPeriod) return;
          periods.add(dayPeriod);
          this.#hours.set(`${dayPeriod} ${Number(hour)}`, at);
        },
      );
    }
    const weekdays = [...DAYS, ...DAY_STYLES].flatMap((options) =>
      this.#sampleParts(options, 7, (at) => Date.UTC(2001, 0, at)).flatMap(
        ({ weekday }) => weekday ?? [],
      ),
    );
    const partPatterns: DateParts = {
      year: '\\d{4}|\\d\\d',
      month: `\\d\\d?|${anyOf(this.months.keys())}`,
      weekday: anyOf(new Set(weekdays)),
      dayPeriod: anyOf(periods),
      fractionalSecond: '\\d+',
      timeZoneName: '(?:utc|gmt)(?: ?[+-]\\d\\d?(?:[:.]\\d\\d)?)?',
    };
    const sources = new Set<string>();
    for (const options of [...combine(DAYS, TIMES), ...combine(DAY_STYLES, TIME_STYLES)]) {
      const intl = this.#intl(options);
      // The words around an hour can depend on it: "a la 1:05", but "a las 13:05".
      for (const hour of [1, 14]) {
        const parts = intl
          .formatToParts(Date.UTC(2001, 0, 1, hour))
          .map(({ type, value }) =>
            type === 'literal' || type === 'era'
              ? escapeRegExp(normalizeDateText(value))
              : `(?<${type}>${partPatterns[type] ?? '\\d\\d?'})`,
          );
        sources.add(parts.join('').trim());
      }
    }
    return Array.from(sources, (source) => new RegExp(`^${source}$`));
  }

  #intl(options: Options): Intl.DateTimeFormat {
    // The Buddhist calendar has the Gregorian months and days.
    const calendar = this.calendar === 'buddhist' ? undefined : 'gregory';
    return createIntl(Intl.DateTimeFormat, this.#locale, { ...options, calendar, timeZone: 'UTC' });
  }

  #sampleParts(options: Options, length: number, timeAt: (at: number) => number): DateParts[] {
    const intl = this.#intl(options);
    return Array.from({ length }, (_, at) =>
      Object.fromEntries(
        intl
          .formatToParts(timeAt(at))
          .map(({ type, value }) => [type, normalizeDateText(this.#toLatin(value))]),
      ),
    );
  }
}

const formsByLocale = new Map<string, DateForms>();

export const dateFormsOf = (locale: string): DateForms =>
  remember(formsByLocale, locale, () => new DateForms(locale));
