import { failHere, quote } from '../base/errors.js';
import type { Kinds } from '../base/options.js';
import { readOptions } from '../base/options.js';
import { fromDecimal, toDecimal } from './decimal.js';
import { createIntl } from './locale.js';

export interface ParseOptions {
  /** The locale that the text was written in. */
  locale?: string;
  /** Texts that mean "no value", in any case. The default has `n/a`, `na`, `null`, `nan` and dashes. */
  missing?: readonly string[];
}

export const PARSE: Kinds<ParseOptions> = { locale: 'string', missing: 'list' };

const MISSING = ['n/a', 'n.a.', 'na', '#n/a', 'null', 'nan', '-', '–', '—'];

/** A parser that reads text with `read`. Values that are already typed pass as they are. */
export function textParser<Result>(
  { missing = MISSING }: ParseOptions,
  read: (text: string) => Result,
): (value: unknown) => Result | null {
  const none = new Set(['', ...missing.map((word) => `${word}`.trim().toLowerCase())]);
  return (value) => {
    if (typeof value !== 'string') return value as Result;
    const text = value.replace(/[\u061c\u200e\u200f]/g, '').trim();
    return none.has(text.toLowerCase()) ? null : read(text);
  };
}

/** Currency signs and codes. A letter such as the k in "5k" would change the amount, so is none. */
const CURRENCY =
  /[A-Z]{0,2}\p{Sc}|(?<![A-Za-z])(?:[A-Z]{3}|kr\.?|Kč|zł|Ft|Fr\.|Rs\.?|Rp|lei)(?![A-Za-z])/u;
const AMOUNT = /^([+-]?)\s*(\d(?:[\d.,'’\s]*\d)?|[.,]\d+)(e[+-]?\d{1,3})?\s*(-?)$/i;

/**
 * A `parse` for amounts such as `1.200,50`, `$1,200.50`, `(45)` and `12 %`. Without a `locale` it
 * refuses text that could be read in two ways, such as `1,200`.
 */
export function parseNumber(
  options: ParseOptions = {},
): (value: unknown) => number | bigint | string | null {
  const { locale } = readOptions(options, PARSE, 'parseNumber');
  const intl = createIntl(Intl.NumberFormat, locale, {});
  const digits = Array.from({ length: 10 }, (_, digit) => intl.format(digit));
  const point =
    locale &&
    intl
      .format(1.5)
      .replace(/\p{Nd}/gu, '')
      .replace('٫', '.');

  return textParser(options, (text) => {
    const refuse = (why: string): never => failHere('invalid-value', `${quote(text)} ${why}`);
    const latin = text
      .replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit))
      .replace(/[−–٫٬٪]/g, (sign) => '--.,%'['−–٫٬٪'.indexOf(sign)]!)
      .replace(CURRENCY, '');
    const bracketed = latin.trim().replace(/^\((.*)\)$/, '-$1');
    const bare = bracketed.replace(/^\s*(-?)%|%\s*$/, '$1');
    const [, sign, body, exponent = 'e0', trailing] = AMOUNT.exec(bare.trim()) ?? [];
    if (!body || (sign && trailing)) {
      return refuse('is no number. If it means "no value", list it in missing.');
    }
    const readings = new Set(
      (point ? [point] : ['.', ',']).flatMap((mark) => readWith(body, mark) ?? []),
    );
    if (readings.size > 1)
      refuse('can be read in two ways. Give parseNumber the locale that it was written in.');
    const [amount = refuse(`is no number${locale ? ` in ${locale}` : ''}. Check its separators.`)] =
      readings;
    const { units, scale } = toDecimal(`${sign || trailing}${amount}${exponent}`);
    return fromDecimal({ units, scale: scale + (bare === bracketed ? 0 : 2) });
  });
}

/** The plain number, if `point` can be its decimal mark. Groups have three digits, or two in India. */
function readWith(body: string, point: string): string | undefined {
  const [whole = '', fraction = '', extra] = body.split(point);
  const fits = /^(\d*|[1-9]\d{0,2}(\D)(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})$/.test(whole);
  return fits && extra === undefined && /^\d*$/.test(fraction)
    ? `${whole.replace(/\D/g, '') || 0}.${fraction}`
    : undefined;
}
