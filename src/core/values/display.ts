import type { Callback } from '../base/callback.js';
import {
  isElement,
  isIterable,
  isMarkup,
  isObject,
  isRecord,
  isTextOrNumber,
  unwrapValue,
} from '../base/content.js';
import { failUnlocated, isThenable, quote } from '../base/errors.js';
import { jsonCopy } from '../base/objects.js';
import { remember } from '../base/remember.js';
import type { Moment } from './dates.js';
import { dateOf, toMoment } from './dates.js';
import type { Locale } from './locale.js';
import { createIntl, normalizeSpaces } from './locale.js';
import { isMissing, isNumeric, itemsOf, scalarText, toScalar } from './value.js';
import type { TableDefaults } from './words.js';

/** `Intl` options for numbers or dates, or a function from a value to what is shown. */
export type Format = Intl.NumberFormatOptions | Intl.DateTimeFormatOptions | FormatFunction;

type FormatFunction = Callback<[value: unknown], unknown>;

const DATE_OPTION =
  /^((date|time)Style|weekday|era|year|month|day|hour|minute|second|timeZone|fractionalS)/;
const DATE_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: 'medium' };
const DATE_TIME_FORMAT: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'medium' };
const LATIN = { numberingSystem: 'latn' };
const TIME_FORMAT = { timeStyle: 'medium', hourCycle: 'h23', ...LATIN };

export const isDateFormat = (format: object): boolean =>
  Object.entries(format).some(([option, value]) => value !== undefined && DATE_OPTION.test(option));

/** A formatter returns undefined for a value that it cannot format, such as "n/a". */
type Formatter = (scalar: unknown) => string | undefined;

// Making an Intl object costs far more than using it, so all tables share them.
const formatters = new Map<string, Formatter>();
const MAX_FORMATTERS = 500;

/** A value that applies a format in its own way, as a pivot's series does. The prefix keeps users' objects from matching. */
export interface SelfShowing {
  spanwiseText(display: Display, format: Format | null | undefined): string;
}

export type DisplaySettings = Locale & Readonly<Partial<TableDefaults>>;

/** Turns values into content, in one locale and time zone. */
export class Display {
  readonly locale: string;
  readonly timeZone: string;
  readonly settings: DisplaySettings;
  #point: string | undefined;
  readonly #byOptions = new WeakMap<object, Formatter>();

  constructor(settings: DisplaySettings) {
    this.settings = settings;
    this.locale = settings.locale ?? 'en-US';
    this.timeZone = settings.timeZone ?? 'UTC';
  }

  /** The decimal mark of numbers without a format, which keep their Latin digits. */
  get point(): string {
    // A page's first use of `Intl` is slow, so the default locale avoids it.
    this.#point ??= this.locale === 'en-US' ? '.' : this.#formatter(LATIN)(0.5)![1]!;
    return this.#point;
  }

  /**
   * Formats a value for display. Numeric text may be a code or a version, so without a format it
   * takes the locale's decimal mark only if `isAmount` is set.
   */
  value(value: unknown, format?: Format | null, isAmount?: boolean): unknown {
    if ((value as Partial<SelfShowing> | undefined)?.spanwiseText)
      return (value as SelfShowing).spanwiseText(this, format);
    if (format && !isMissing(value)) {
      if (typeof format === 'function') return this.content(callFormat(format, value));
      const text = isIterable(value) ? undefined : this.#formatter(format)(toScalar(value));
      if (text !== undefined) return text;
    }
    if (typeof value === 'string') return isAmount ? this.#withPoint(value) : value;
    if (Number.isInteger(value)) return value;
    if (isMissing(value)) return undefined;
    if (/^(number|boolean)$/.test(typeof value)) return this.#withPoint(scalarText(value));
    // A signal of text or a number updates its cell by itself. The framework cannot render other signals.
    const current = unwrapValue(value);
    if (current !== value && !(isTextOrNumber(current) && this.point === '.'))
      return this.value(current, format, isAmount);
    if (!isIterable(value)) return this.content(value);
    const items = itemsOf(value).map((item) => this.value(item, format));
    return items.some(isObject) ? items : items.filter((item) => item !== undefined).join(', ');
  }

  /** Returns content unchanged, except for values that a framework would drop or throw on. */
  content(content: unknown): unknown {
    if (typeof content === 'bigint') return `${content}`;
    if (typeof content === 'number' && content % 1 && this.point !== '.')
      return this.value(content);
    if (typeof content === 'function' || typeof content === 'symbol') return rejectContent(content);
    // React can suspend on a promise.
    if (!isObject(content) || isElement(content) || isMarkup(content) || isThenable(content))
      return content;
    if (isIterable(content)) return itemsOf(content).map((item) => this.content(item));
    const date = dateOf(content);
    if (!date) return isRecord(content) ? rejectContent(content) : this.#withPoint(String(content));
    if (isMissing(date)) return undefined;
    return this.#formatter(
      /[1-9]/.test(this.#formatter(TIME_FORMAT)(date)!) ? DATE_TIME_FORMAT : DATE_FORMAT,
    )(date);
  }

  #withPoint(text: string): string {
    return this.point === '.' || !isNumeric(text) ? text : text.replace('.', this.point);
  }

  #formatter(options: object): Formatter {
    return remember(this.#byOptions, options, () => {
      if (formatters.size > MAX_FORMATTERS) formatters.clear();
      const key = JSON.stringify([this.locale, this.timeZone, options]);
      // An option that is set to `undefined` is the same as none.
      return remember(formatters, key, () => createFormatter(jsonCopy(options), this));
    });
  }
}

function callFormat(format: FormatFunction, value: unknown): unknown {
  try {
    return format(value);
  } catch (cause) {
    if (!(cause instanceof TypeError && isNumeric(value))) throw cause;
    return failUnlocated(
      'callback',
      `format threw for ${quote(value)}: ${cause}. A sum, mean or median is a plain number, or a BigInt or text if it is very long.`,
      cause,
    );
  }
}

function rejectContent(content: unknown): never {
  return failUnlocated(
    'invalid-value',
    `${quote(content)} cannot be shown. Give text, a number or an element, or use render or format.`,
  );
}

function createFormatter(
  options: Intl.DateTimeFormatOptions,
  { locale, timeZone }: Locale,
): Formatter {
  if (!isDateFormat(options)) {
    // "negative" leaves the minus off an amount that rounds to zero.
    const numbers = createIntl(Intl.NumberFormat, locale, { signDisplay: 'negative', ...options });
    return (scalar) =>
      isNumeric(scalar) ? normalizeSpaces(numbers.format(scalar as number)) : undefined;
  }
  const zoned = createIntl(Intl.DateTimeFormat, locale, { timeZone, ...options });
  // Text without a time zone is shown as written, so it must not get a zone name.
  const floating = createIntl(Intl.DateTimeFormat, locale, {
    ...options,
    timeZone: 'UTC',
    timeZoneName: undefined,
    timeStyle: options.timeStyle && (options.timeStyle === 'short' ? 'short' : 'medium'),
  });
  return (scalar) => {
    const moment = toFormattedMoment(scalar);
    return moment && normalizeSpaces((moment.floats ? floating : zoned).format(moment.time));
  };
}

/** Under a date format, a number is a timestamp. */
export const toFormattedMoment = (scalar: unknown): Moment | undefined =>
  typeof scalar === 'number' && Math.abs(scalar) <= 864e13
    ? { time: scalar, floats: false }
    : toMoment(scalar);
