import { remember } from '../base/remember.js';
import type { Settings } from '../grid/grid.js';
import type { Moment } from '../values/dates.js';
import { isDateFormat, toFormattedMoment } from '../values/display.js';
import { offsetReader } from '../values/periods.js';
import { isMissing, isNumeric, numberText } from '../values/value.js';
import type { ExportCell } from './cells.js';
import { dateCode, numberCode } from './xlsx-formats.js';

export interface TypedValue {
  readonly value?: string | number | boolean | Date;
  readonly format?: string;
}

const DAY = 86_400_000;
/** Spreadsheets count 1900 as a leap year, so earlier dates are wrong or out of range. */
const FIRST_DATE = Date.UTC(1900, 2, 1);
const LAST_DATE = Date.UTC(9999, 11, 31);

/** Gives each value its spreadsheet type. What a number cell could not hold whole stays text. */
export class XlsxValues {
  readonly #settings: Settings;
  readonly #codes = new WeakMap<object, string | undefined>();
  readonly #offsets = new Map<string, (time: number) => number>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  of({ value, format, header }: ExportCell): TypedValue {
    if (isMissing(value)) return {};
    if (typeof value === 'boolean') return { value };
    const options = format && typeof format === 'object' ? format : undefined;
    const forDates = !!options && isDateFormat(options);
    const parsed = value instanceof Date || forDates ? toFormattedMoment(value) : undefined;
    if (parsed) {
      return this.#date(parsed, forDates ? (options as Intl.DateTimeFormatOptions) : undefined);
    }
    if (!isNumeric(value) || !Number.isFinite(Number(value))) return { value: `${value}` };

    const code =
      options && !forDates
        ? remember(this.#codes, options, () => numberCode(options, this.#settings))
        : undefined;
    if (typeof value === 'number') return { value: Number(numberText(value)), format: code };
    const text = `${value}`.trim();
    const plain = /^-?(?:0|[1-9]\d*)(\.\d+)?$/.exec(text);
    const fits = text.replace(/^[-+0.]+|\./g, '').length <= 15;
    // Without a number format, text becomes a number only if it will look the same.
    if (!fits || (!options && (header || !plain))) return { value: `${value}` };
    return {
      value: Number(text),
      format: code ?? (plain ? `0${(plain[1] ?? '').replace(/\d/g, '0')}` : undefined),
    };
  }

  #date({ time, floats }: Moment, options?: Intl.DateTimeFormatOptions): TypedValue {
    const date = new Date(time);
    if (date.getTime() < FIRST_DATE || date.getTime() > LAST_DATE) {
      return { value: date.toISOString() };
    }
    const local = floats
      ? date
      : this.#wallClock(date, options?.timeZone ?? this.#settings.timeZone ?? 'UTC');
    const code = options && remember(this.#codes, options, () => dateCode(options, this.#settings));
    return {
      value: local,
      format: code ?? (local.getTime() % DAY ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd'),
    };
  }

  /** A sheet has no time zones, so it gets the time that the table shows. */
  #wallClock(date: Date, timeZone: string): Date {
    const offsetAt = remember(this.#offsets, timeZone, () => offsetReader(timeZone));
    return new Date(+date + offsetAt(+date));
  }
}
