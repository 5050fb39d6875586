import { isObject, textOf } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import type { Settings } from '../../core/grid/grid.js';
import { DAY } from '../../core/values/dates.js';
import { isMissing, isNumeric, numberText } from '../../core/values/value.js';
import type { ExportCell } from './cells.js';
import { dateCode } from './date-codes.js';
import { numberCoder } from './number-codes.js';
import { dateOptionsOf, WallClock } from './wall-clock.js';

export interface TypedValue {
  readonly value?: string | number | boolean | Date;
  readonly format?: string;
}

/** Spreadsheets count 1900 as a leap year, so earlier dates are wrong or out of range. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
const LAST_DATE = Date.UTC(9999, 11, 31);
const SMALLEST = 2 ** -1022;

/** A sheet shows this many digits of a number, and zeros for the others. */
const MAX_DIGITS = 15;

/**
 * Whether the table displays more digits of a number than a sheet would. In smaller numbers the extra
 * digits come after the second decimal place, and are treated as rounding noise.
 */
const losesDigits = (number: number, shown: unknown): boolean =>
  Math.abs(number) >= 10 ** (MAX_DIGITS - 2) &&
  textOf(shown)
    .replace(/\P{Nd}/gu, '')
    .replace(/0+$/, '').length > MAX_DIGITS;

/** Gives each value its spreadsheet type. A number that would lose digits in a numeric cell stays text. */
export class TypedValues {
  readonly #locale: string | undefined;
  readonly #clock = new WallClock();
  readonly #dateCodes = new WeakMap<object, string | undefined>();
  readonly #coders = new WeakMap<object, ReturnType<typeof numberCoder>>();

  constructor(settings: Settings) {
    this.#locale = settings.locale;
  }

  of(cell: ExportCell): TypedValue {
    const { value, format, header } = cell;
    if (isMissing(value)) return {};
    if (typeof value === 'boolean') return { value };
    const date = this.#clock.of(cell);
    if (date) return this.#date(date, dateOptionsOf(format));
    if (!isNumeric(value) || !Number.isFinite(Number(value))) return { value: `${value}` };

    const options = isObject(format) ? (format as Intl.NumberFormatOptions) : undefined;
    const text = typeof value === 'number' ? numberText(value) : `${value}`.trim();
    const number = Number(text);
    // The number would underflow to 0 in a sheet.
    if (Math.abs(number) < SMALLEST && /^[^e]*[1-9]/i.test(text)) return { value: text };
    // Written in full, the number would fit no column. The General format uses an exponent.
    if (typeof value === 'number' && Math.abs(number) >= 1e21) return { value: number };
    if (typeof value === 'number' && losesDigits(value, format ? cell.content : text))
      return { value: text };
    const code =
      options && remember(this.#coders, options, () => numberCoder(options, this.#locale))(number);
    const plain = /^-?(?:0|[1-9]\d*)(\.\d+)?$/.exec(text);
    const asWritten = plain ? `0${(plain[1] ?? '').replace(/\d/g, '0')}` : undefined;
    // The General format would round a long number.
    if (typeof value === 'number') {
      return { value: number, format: code ?? (text.length > 11 ? asWritten : undefined) };
    }
    const fits = text.replace(/^[-+0.]+|\./g, '').length <= MAX_DIGITS;
    // Without a number format, text becomes a number only if it will look the same.
    if (!fits || (!options && (header || !plain))) return { value: `${value}` };
    return { value: number, format: code ?? asWritten };
  }

  #date(date: Date, options: Intl.DateTimeFormatOptions | undefined): TypedValue {
    if (+date < FIRST_DATE || +date > LAST_DATE) return { value: date.toISOString() };
    const code =
      options && remember(this.#dateCodes, options, () => dateCode(options, this.#locale));
    return { value: date, format: code ?? (+date % DAY ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd') };
  }
}
