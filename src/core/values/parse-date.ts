import { fail, failUnlocated, quote } from '../base/errors.js';
import { readOptions } from '../base/options.js';
import type { DateParts } from './date-forms.js';
import { dateFormsOf, normalizeDateText } from './date-forms.js';
import { toMoment } from './dates.js';
import type { ParseOptions } from './parse-text.js';
import { digitReader, PARSE, textParser } from './parse-text.js';

export interface ParseDateOptions extends ParseOptions {
  /** The order of day, month and year in text such as `05.01.2026`. */
  order?: 'dmy' | 'mdy' | 'ymd';
  /** The first year of the 100-year range for two-digit years. With 1950, `49` is 2049. */
  yearsFrom?: number;
}

/** A time at the end of the text. An hour without minutes needs its "am" or "pm". "9:00-10:00" has no offset. */
const TIME_SUFFIX =
  /(?:,? at |(?<=\d) ?t ?|,? |,)(?<hour>\d\d?)(?::(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fractionalSecond>\d+))?)?|(?= ?[ap]))(?: ?(?<dayPeriod>[ap])\.? ?m\.?)?(?<timeZoneName> (?:utc|gmt)(?:[+-]\d\d?(?::?\d\d)?)?|(?: ?\+| -)\d\d:?\d\d)?$/;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /;
/** Buddhist years are this far ahead of Gregorian ones. Thai text uses both, but their ranges never overlap. */
const BUDDHIST_OFFSET = 543;

const ORDERS = ['dmy', 'mdy', 'ymd'];

/** The year that ends in these two digits, within the 100 years from `first`. */
const inCentury = (digits: string, first: number): string =>
  `${first + ((Number(digits) - (first % 100) + 100) % 100)}`;

const withoutDot = (word: string): string => word.replace(/\.$/, '');
const pad = (number: string | number = 0): string => `${number}`.padStart(2, '0');

/**
 * A `parse` for dates such as `05.01.2026` and `5 Jan 2026`. It returns ISO text, which is the same day in
 * every time zone. Without an `order` it throws on ambiguous text.
 */
export function parseDate(options: ParseDateOptions = {}): (value: unknown) => string | null {
  const {
    order,
    yearsFrom,
    locale = 'en-US',
  } = readOptions<ParseDateOptions>(
    options,
    { ...PARSE, order: 'string', yearsFrom: 'number' },
    'parseDate',
  );
  if (order && !ORDERS.includes(order)) {
    fail('invalid-option', `The order of parseDate is dmy, mdy or ymd, not ${quote(order)}.`);
  }
  if (yearsFrom !== undefined && !(/^\d{4}$/.test(`${yearsFrom}`) && yearsFrom <= 9900)) {
    fail('invalid-option', `yearsFrom is a year such as 1950, not ${quote(yearsFrom)}.`);
  }
  const toLatin = digitReader(locale);
  const forms = dateFormsOf(locale);
  if (yearsFrom! < 2400 && forms.calendar === 'buddhist') {
    fail(
      'invalid-option',
      `In ${locale}, years are Buddhist, so give yearsFrom as one, such as ${yearsFrom! + BUDDHIST_OFFSET}. For Western years, use the locale ${locale}-u-ca-gregory.`,
    );
  }
  const names = [['sept', 9] as const, ...dateFormsOf('en-US').months, ...forms.months];
  const months = new Map(names.map(([name, month]) => [withoutDot(name), month]));
  const isMonth = (word: string): boolean => months.has(withoutDot(word));

  /** The ways to take three words as a day, a month and a year. */
  function interpret(words: string[], rest: DateParts): DateParts[] {
    const monthAt = words.findIndex(isMonth);
    const fitting = ORDERS.filter(
      (one) => words.length === 3 && (monthAt < 0 || one[monthAt] === 'm'),
    );
    // A year of four digits or the name of a month may overrule the order that was given.
    const yearAt = words.findIndex((word) => /^\d{4}$/.test(word));
    const possible = fitting.filter((one) => yearAt < 0 || one[yearAt] === 'y');
    const overridesOrder = yearAt === 0 || (monthAt >= 0 && !possible.includes(order!));
    const orders = order && !overridesOrder ? possible.filter((one) => one === order) : possible;
    return orders.map((one) => {
      const [year, month, day] = [...'ymd'].map((unit) => words[one.indexOf(unit)]);
      return { ...rest, year, month, day };
    });
  }

  /** Dates as people type them: three words with any separators, and perhaps a time. */
  function readTyped(text: string): DateParts[] {
    const clock = TIME_SUFFIX.exec(text);
    const time: DateParts = { ...clock?.groups };
    if (time.dayPeriod && Number(time.hour) <= 12)
      time.hour = `${(Number(time.hour) % 12) + (time.dayPeriod === 'p' ? 12 : 0)}`;
    const words = text
      .slice(0, clock?.index)
      .replace(WEEKDAY, '')
      .replace(/(\d)(st|nd|rd|th)\b| (de|of) /g, '$1 ')
      .split(/[ ,./-]+/);
    return interpret(words.filter(Boolean), time);
  }

  /** Dates as `Intl` prints them. Bare numbers still need an `order`, whatever the locale. */
  function readPrinted(text: string): DateParts[] {
    const parts = forms.match(text);
    if (!parts) return [];
    const words = Object.entries(parts).filter(([type]) => /^(year|month|day)$/.test(type));
    return isMonth(parts.month!)
      ? [parts]
      : interpret(
          words.map(([, word]) => word),
          parts,
        );
  }

  function toIso({ year, month, day, ...time }: DateParts): string {
    const offset = forms.calendar === 'buddhist' && Number(year) > 2400 ? BUDDHIST_OFFSET : 0;
    return `${offset ? Number(year) - offset : year}-${pad(months.get(withoutDot(month!)) ?? month)}-${pad(day)}${isoTime(time)}`;
  }

  /** The dates that a text can stand for. `first` is the earliest year that two digits can mean. */
  function readingsOf(text: string, first: number | undefined): Set<string> {
    const datesIn = (readings: DateParts[]): string[] =>
      readings
        .map(({ year, ...rest }) =>
          toIso({ ...rest, year: first && /^\d\d$/.test(year!) ? inCentury(year!, first) : year }),
        )
        .filter(toMoment);
    const typed = datesIn(readTyped(text));
    return new Set(typed.length ? typed : datesIn(readPrinted(text)));
  }

  function whyNoDate(text: string): string {
    if (!yearsFrom && readingsOf(text, 2000).size)
      return 'needs a year of four digits. To read two, give parseDate yearsFrom, such as 1950.';
    const year = yearsFrom ? /^(\d\d){1,2}$/ : /^\d{4}$/;
    const inOrder = order ? ` in the order ${order}` : '';
    const complete = [...readTyped(text), ...readPrinted(text)].filter(
      (parts) => year.test(parts.year!) && /^\d\d?$/.test(parts.day!),
    );
    if (complete.some(({ month }) => /^\d\d?$/.test(month!) || isMonth(month!)))
      return `is no date${inOrder}: there is no such day or time.`;
    const word = complete.find(({ month }) => /^\p{L}+$/u.test(month!))?.month;
    return word
      ? `is no date: ${quote(word)} is no month in ${locale}. Give parseDate the locale that it was written in.`
      : `is no date${inOrder}. It needs a day, a month and a year of ${yearsFrom ? 'two or ' : ''}four digits. A time zone is UTC or an offset such as GMT+1 or +0100.`;
  }

  return textParser(options, (text) => {
    if (toMoment(text)) return text;
    const refuse = (why: string): never => failUnlocated('invalid-value', `${quote(text)} ${why}`);
    const normalized = normalizeDateText(toLatin(text));
    const readings = readingsOf(normalized, yearsFrom);
    if (readings.size > 1)
      refuse('can be read in two ways. Give parseDate an order: dmy, mdy or ymd.');
    const [date = refuse(whyNoDate(normalized))] = readings;
    if (/^(persian|islamic)/.test(forms.calendar) && date < '1700')
      refuse(`is in the ${forms.calendar} calendar. Give a parse of your own that converts it.`);
    return date;
  });
}

function isoTime({ hour, minute, second, fractionalSecond, timeZoneName }: DateParts): string {
  if (!hour) return '';
  const [, sign, hours, minutes] = /([+-])(\d\d?)\D?(\d\d)?$/.exec(timeZoneName ?? '') ?? [];
  const zone = sign ? `${sign}${pad(hours)}:${pad(minutes)}` : timeZoneName ? 'Z' : '';
  const seconds = second ? `:${pad(second)}${fractionalSecond ? `.${fractionalSecond}` : ''}` : '';
  return `T${pad(hour)}:${pad(minute)}${seconds}${zone}`;
}
