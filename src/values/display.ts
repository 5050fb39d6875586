import { currentOf, isElement, isIterable, isMarkup, isObject, isRecord } from '../base/content.js';
import { failHere, quote } from '../base/errors.js';
import { remember } from '../base/remember.js';
import type { Locale } from './locale.js';
import { localesOf } from './locale.js';
import { isMissing, isNumeric, numberText } from './scalar.js';

/** `Intl` options for numbers or dates, or a function from a value to what is shown. */
export type Format<Value = never> =
  Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | ((value: Value) => unknown);

const DATE_OPTION =
  /^(dateStyle|timeStyle|weekday|era|year|month|day|hour|minute|second|timeZone|timeZoneName)$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d[\d:.]*)(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const DAY: Intl.DateTimeFormatOptions = { dateStyle: 'medium' };
const MOMENT: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'medium' };

export const isDateFormat = (format: object): boolean =>
  Object.keys(format).some((option) => DATE_OPTION.test(option));

type Formatter = (value: unknown) => string | undefined;

// Making an Intl object costs far more than using it, so all tables share them.
const formatters = new Map<string, Formatter>();
const MAX_FORMATTERS = 500;

/** Turns values into content, in one locale and time zone. */
export class Display {
  readonly #byOptions = new WeakMap<object, Formatter>();
  readonly locale: string;
  readonly #timeZone: string;

  constructor({ locale = 'en-US', timeZone = 'UTC' }: Locale) {
    this.locale = locale;
    this.#timeZone = timeZone;
  }

  value(value: unknown, format?: Format | null): unknown {
    if (format && !isMissing(value)) {
      if (typeof format === 'function') return this.content(format(value as never));
      const text = this.#formatter(format)(currentOf(value));
      if (text !== undefined) return text;
    }
    if (typeof value === 'string') return value;
    if (Number.isInteger(value)) return value;
    if (isMissing(value)) return undefined;
    // A signal of text or a number updates its cell by itself. A framework shows no other kind.
    const current = currentOf(value);
    if (current !== value && !/^(string|number)$/.test(typeof current)) {
      return this.value(current, format);
    }
    if (typeof value === 'number') return numberText(value);
    if (!isIterable(value)) return typeof value === 'boolean' ? `${value}` : this.content(value);
    const items = Array.from(value, (item) => this.value(item, format));
    return items.some(isObject) ? items : items.filter((item) => item !== undefined).join(', ');
  }

  /** Leaves content as it is, but for what a framework would drop or throw on. */
  content(content: unknown): unknown {
    if (typeof content === 'bigint') return `${content}`;
    if (typeof content === 'function' || typeof content === 'symbol') return refuse(content);
    if (!isObject(content) || isElement(content) || isMarkup(content)) return content;
    if (content instanceof Date) return this.#date(content);
    if (isIterable(content)) return Array.from(content, (item) => this.content(item));
    // React can wait for a promise.
    if (typeof content.then === 'function') return content;
    return isRecord(content) ? refuse(content) : String(content);
  }

  #date(date: Date): unknown {
    if (isMissing(date)) return undefined;
    const clock = this.#formatter(CLOCK)(date);
    return this.#formatter(/[1-9]/.test(clock!) ? MOMENT : DAY)(date);
  }

  #formatter(options: object): Formatter {
    return remember(this.#byOptions, options, () => {
      if (formatters.size > MAX_FORMATTERS) formatters.clear();
      const key = JSON.stringify([this.locale, this.#timeZone, options]);
      return remember(formatters, key, () => createFormatter(options, this.locale, this.#timeZone));
    });
  }
}

const CLOCK = { timeStyle: 'medium', hourCycle: 'h23', numberingSystem: 'latn' };

function refuse(content: unknown): never {
  return failHere(
    'invalid-value',
    `${quote(content)} cannot be shown. Give text, a number or an element, or use render or format.`,
  );
}

/** The formatter gives undefined for a value that it does not suit, such as "n/a". */
function createFormatter(options: object, locale: string, timeZone: string): Formatter {
  // Engines differ on where they put narrow spaces, which would fail hydration.
  const even = (text: string): string => text.replace(/\u202f/g, '\u00a0');
  const locales = localesOf(locale);
  try {
    if (!isDateFormat(options)) {
      const numbers = new Intl.NumberFormat(locales, options);
      return (value) => {
        const number =
          isObject(value) && !isIterable(value) && !isRecord(value) ? `${value}` : value;
        return isNumeric(number) ? even(numbers.format(number as number)) : undefined;
      };
    }
    const zoned = new Intl.DateTimeFormat(locales, { timeZone, ...options });
    const floating = new Intl.DateTimeFormat(locales, { ...options, timeZone: 'UTC' });
    return (value) => {
      const parsed = toDate(value);
      return parsed && even((parsed.floats ? floating : zoned).format(parsed.date));
    };
  } catch (error) {
    return failHere('invalid-option', `Intl refused the format, locale or time zone: ${error}`);
  }
}

/** Reads a Date, a timestamp or ISO text. Text without a zone floats: it is shown as written. */
export function toDate(value: unknown): { date: Date; floats: boolean } | undefined {
  const iso = typeof value === 'string' ? ISO_DATE.exec(value.trim()) : null;
  if (!iso && !(value instanceof Date) && typeof value !== 'number') return undefined;
  const zone = iso?.[3]?.replace(/^(.\d\d):?(\d\d)?$/, (_, h, m = '00') => `${h}:${m}`);
  const date = new Date(iso ? `${iso[1]}T${iso[2] ?? '00:00'}${zone ?? 'Z'}` : (value as Date));
  return isMissing(date) ? undefined : { date, floats: !!iso && !zone };
}
