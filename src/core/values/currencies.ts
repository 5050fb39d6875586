import { remember } from '../base/remember.js';
import { createIntl } from './locale.js';
import { withoutMarks } from './parse-text.js';

/** Cent and mill signs, and abbreviations such as K or BN, alone or before a currency sign. */
const MAGNITUDE = /[¢￠₥]|^(?:[KMBTGL]|MM|M[NDILOR]|[BT]N|KK|CR)\p{Sc}?$/u;
const SIGN = /^(?:[A-Z]{0,2}\p{Sc}|\p{Sc}(?:US|CA)|kr\.?|Kč|zł|Ft|Fr\.|Rs\.?|Rp|lei)$/u;
/** Abbreviations that look like currency codes, but are magnitudes (MIO) or ratios (PCT). */
const SCALES =
  /^(?:M(?:IO|IL|LN|RD|LD|IA|DS|LL)|B(?:IO|IL|LN|RD)|T(?:SD|HS|YS|RN|LN|RL|KR)|[KM]KR|L(?:AC|KH)|CRS?|PCT|BPS|PPM|CTS)$/;
/** Sample amounts that together cover every plural form of a currency's name. */
const AMOUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5];

const compact = (text: string): string => withoutMarks(text).replace(/\s/g, '');

const currencyTexts = new Map<string, Set<string>>();

/** The symbols or names of all currencies in a locale. Listing them is slow, so it is done on demand. */
function currencyTextsIn(
  locale: string,
  currencyDisplay: 'symbol' | 'narrowSymbol' | 'name',
): Set<string> {
  return remember(currencyTexts, `${locale} ${currencyDisplay}`, () => {
    const texts = new Set<string>();
    for (const currency of Intl.supportedValuesOf('currency')) {
      const intl = createIntl(Intl.NumberFormat, locale, {
        style: 'currency',
        currency,
        currencyDisplay,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      } as const);
      for (const amount of currencyDisplay === 'name' ? AMOUNTS : [1]) {
        for (const { type, value } of intl.formatToParts(amount))
          if (type === 'currency') texts.add(compact(value));
      }
    }
    return texts;
  });
}

/** Whether `text` is the default symbol of a currency in the locale, as R is in South Africa. */
export const isOwnSymbol = (text: string, locale = 'en-US'): boolean =>
  currencyTextsIn(locale, 'symbol').has(text);

/**
 * Whether text beside a number only names its currency, so that the amount is the same without it.
 * Three capitals pass for a code, such as BTC, unless they are a magnitude, such as MIO.
 */
export function isCurrency(given: string, locale = 'en-US'): boolean {
  const text = compact(given);
  if (MAGNITUDE.test(text)) return false;
  if (SIGN.test(text)) return true;
  if (/^[A-Z]{3}$/.test(text)) return !SCALES.test(text);
  return (['symbol', 'narrowSymbol', 'name'] as const).some((display) =>
    currencyTextsIn(locale, display).has(text),
  );
}
