import { fail, failHere, quote } from '../base/errors.js';
import { readOptions } from '../base/options.js';
import { toMoment } from './dates.js';
import { createIntl } from './locale.js';
import type { ParseOptions } from './parse-number.js';
import { PARSE, textParser } from './parse-number.js';

export interface ParseDateOptions extends ParseOptions {
  /** The order of day, month and year in text such as `05.01.2026`. */
  order?: 'dmy' | 'mdy' | 'ymd';
}

const CLOCK = /[\sT,]+(\d{1,2}):(\d\d)(:\d\d)?\s*(?:([ap])\.?m\.?)?$/i;
const simple = (word: string): string => word.toLowerCase().replace(/\.$/, '');
const pad = (number: string | number): string => `${number}`.padStart(2, '0');

/** The number of each month by its long and short names, in English and in `locale`. */
function monthsIn(locale: string | undefined): Map<string, number> {
  const months = new Map([['sept', 9]]);
  for (const language of ['en-US', locale]) {
    for (const month of ['long', 'short'] as const) {
      // Some languages inflect the name beside a day.
      for (const day of [undefined, 'numeric'] as const) {
        const intl = createIntl(Intl.DateTimeFormat, language, { month, day, timeZone: 'UTC' });
        for (let index = 0; index < 12; index++) {
          const name = intl
            .formatToParts(Date.UTC(2001, index))
            .find(({ type }) => type === 'month');
          months.set(simple(name!.value), index + 1);
        }
      }
    }
  }
  return months;
}

/**
 * A `parse` for dates such as `05.01.2026` and `5 Jan 2026`. It gives ISO text, which is the same
 * day in every time zone. Without an `order` it refuses text that could be read in two ways.
 */
export function parseDate(options: ParseDateOptions = {}): (value: unknown) => string | null {
  const { order, locale } = readOptions<ParseDateOptions>(
    options,
    { ...PARSE, order: 'string' },
    'parseDate',
  );
  if (order && !/^(dmy|mdy|ymd)$/.test(order)) {
    fail('invalid-option', `The order of parseDate is dmy, mdy or ymd, not ${quote(order)}.`);
  }
  const months = monthsIn(locale);

  return textParser(options, (text) => {
    if (toMoment(text)) return text;
    const refuse = (why: string): never => failHere('invalid-value', `${quote(text)} ${why}`);
    const [clock = '', hour, minute, second = '', half] = CLOCK.exec(text) ?? [];
    const hours =
      half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
    const time = clock && `T${pad(hours!)}:${minute}${second}`;
    const parts = text
      .slice(0, text.length - clock.length)
      .replace(/(\d)(st|nd|rd|th)\b|\s(de|of)\s/g, '$1 ')
      .split(/[\s,./-]+/)
      .filter(Boolean);
    const named = parts.findIndex((part) => /\D/.test(part) && months.has(simple(part)));
    const numbers = parts.map((part, at) => (at === named ? `${months.get(simple(part))}` : part));
    const orders = /^\d{4}$/.test(parts[0]!)
      ? ['ymd']
      : named < 0 && order
        ? [order]
        : ['dmy', 'mdy'];
    const readings = new Set(
      orders
        .filter((one) => parts.length === 3 && (named < 0 || one[named] === 'm'))
        .map((one) => [...'ymd'].map((unit) => pad(numbers[one.indexOf(unit)]!)).join('-') + time)
        .filter(toMoment),
    );
    if (readings.size > 1) refuse('can be read in two ways. Give parseDate an order: dmy or mdy.');
    const [
      date = refuse(
        `is no date${order ? ` in the order ${order}` : ''}. It needs a day, a month and a year of four digits.`,
      ),
    ] = readings;
    return date;
  });
}
