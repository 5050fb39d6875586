import { failUnlocated, quote } from '../base/errors.js';
import { readOptions } from '../base/options.js';
import { remember } from '../base/remember.js';
import { isCurrency, isOwnSymbol } from './currencies.js';
import { fromDecimal, toDecimal } from './decimal.js';
import { createIntl } from './locale.js';
import type { ParseOptions } from './parse-text.js';
import { digitReader, PARSE, textParser } from './parse-text.js';

/**
 * Captures a prefix, the digits, an exponent and a suffix. A space may group digits, but a tab or a line
 * break separates two numbers. The dot of "Rs.500" is not a decimal mark.
 */
const AMOUNT = /^(\D*?)((?:(?<!\p{Ll})[.,])?\d(?:[\d.,'’\p{Zs}]*\d)?)([eE][+-]?\d{1,3})?(\D*)$/u;

/** The dash of a price without cents, as in "12,- €". */
const NO_CENTS = /(?<=\d[.,])[-—]{1,2}(?=\D*$)/;

/**
 * A `parse` for amounts such as `1.200,50`, `$1,200.50`, `(45)` and `12 %`. Without a `locale` it throws on
 * ambiguous text, such as `1,200`.
 */
export function parseNumber(
  options: ParseOptions = {},
): (value: unknown) => number | bigint | string | null {
  const { locale } = readOptions(options, PARSE, 'parseNumber');
  const toLatin = digitReader(locale);
  const point = decimalMarkIn(locale, {});
  const moneyPoint = decimalMarkIn(locale, { style: 'currency', currency: 'USD' });
  const currencies = new Map<string, boolean>();

  return textParser(options, (text) => {
    const refuse = (why: string): never => failUnlocated('invalid-value', `${quote(text)} ${why}`);
    const latin = toLatin(text).replace(/[−–٫٬٪]/g, (sign) => '--.,%'['−–٫٬٪'.indexOf(sign)]!);
    const [, before = '', digits, exponent = '', after = ''] =
      AMOUNT.exec(latin.replace(NO_CENTS, '00')) ?? [];
    const [left, right] = [splitAffix(before), splitAffix(after)];
    const signs = `${left.signs}#${right.signs}`;
    if (!digits || !SIGNS.test(signs)) {
      return refuse('is no number. If it means "no value", list it in missing.');
    }
    if (
      /^[A-Z]$/.test(left.word) &&
      before.endsWith(left.word) &&
      !isOwnSymbol(left.word, locale)
    ) {
      refuse(
        `is no number, but looks like a code. If ${quote(left.word)} is a currency, give parseNumber the locale of its country.`,
      );
    }
    for (const { word } of [left, right]) {
      if (word && !remember(currencies, word, () => isCurrency(word, locale))) {
        refuse(
          `is no number: ${quote(word)} may change the amount, and is no currency${locale ? ` in ${locale}` : ''}. Give a parse of your own that reads it.`,
        );
      }
    }
    // Swiss French has a decimal comma, but a point in money.
    const body =
      (left.word || right.word) && moneyPoint !== point
        ? digits.replace(moneyPoint, point)
        : digits;
    const readings = new Set(
      (locale ? [point] : ['.', ',']).flatMap((mark) => readWith(body, mark) ?? []),
    );
    if (readings.size > 1)
      refuse('can be read in two ways. Give parseNumber the locale that it was written in.');
    const [amount = refuse(`is no number${locale ? ` in ${locale}` : ''}. Check its separators.`)] =
      readings;
    const { units, scale } = toDecimal(`${/[-(]/.test(signs) ? '-' : ''}${amount}${exponent}`);
    return fromDecimal({ units, scale: scale + (signs.includes('%') ? 2 : 0) });
  });
}

function decimalMarkIn(locale: string | undefined, options: Intl.NumberFormatOptions): string {
  const parts = createIntl(Intl.NumberFormat, locale, options).formatToParts(1.5);
  return parts.find(({ type }) => type === 'decimal')!.value.replace('٫', '.');
}

/** The signs allowed around a number, written as #: at most one plus or minus, and one percent sign. */
const SIGNS = /^(?!.*%.*%)(?:%?[+-]?%?#%?|%?#%?-%?|\(%?#%?\))$/;

/** Splits a prefix or suffix into signs and a word. A name such as "dollars (US)" keeps its parentheses. */
function splitAffix(affix: string): { signs: string; word: string } {
  const word =
    /[^\s()%+-](?:(?:\([^()]+\)|[^()])*(?:\([^()]+\)|[^\s()%+-]))?/.exec(affix)?.[0] ?? '';
  return { signs: affix.replace(word, '').replace(/\s/g, ''), word };
}

/** The plain number, if `point` can be its decimal mark. Groups have three digits, or two in India. */
function readWith(body: string, point: string): string | undefined {
  const [whole = '', fraction = '', extra] = body.split(point);
  const fits = /^(\d*|[1-9]\d{0,2}(\D)(\d{3}\2)*\d{3}|[1-9]\d?,(\d\d,)+\d{3})$/.test(whole);
  return fits && extra === undefined && /^\d*$/.test(fraction)
    ? `${whole.replace(/\D/g, '') || 0}.${fraction}`
    : undefined;
}
