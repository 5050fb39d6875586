import { remember } from '../base/remember.js';
import { createIntl } from './locale.js';
import { withoutMarks } from './parse-text.js';

/** Cents and mills, and letters for thousands, millions and more, alone or before a sign. */
const MAGNITUDE = /[¢￠₥]|^(?:[KMBTGL]|MM|M[NDILOR]|[BT]N|KK|CR)\p{Sc}?$/u;
const SIGN = /^(?:[A-Z]{0,2}\p{Sc}|\p{Sc}(?:US|CA)|kr\.?|Kč|zł|Ft|Fr\.|Rs\.?|Rp|lei)$/u;
/** Three capitals that scale an amount, or are a share of it. */
const SCALES =
  /^(?:M(?:IO|IL|LN|RD|LD|IA|DS|LL)|B(?:IO|IL|LN|RD)|T(?:SD|HS|YS|RN|LN|RL|KR)|[KM]KR|L(?:AC|KH)|CRS?|PCT|BPS|PPM|CTS)$/;
/** Between them, these take every plural form of a currency's name. */
const AMOUNTS = [0, 1, 2, 3, 5, 11, 21, 100, 1e6, 1.5];

const squeeze = (text: string): string => withoutMarks(text).replace(/\s/g, '');

const printed = new Map<string, Set<string>>();

/** What `Intl` prints for any currency in a locale. That is slow to find, so it is done on demand. */
function printedIn(
  locale: string,
  currencyDisplay: 'symbol' | 'narrowSymbol' | 'name',
): Set<string> {
  return remember(printed, `${locale} ${currencyDisplay}`, () => {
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
          if (type === 'currency') texts.add(squeeze(value));
      }
    }
    return texts;
  });
}

/** Whether a locale writes a currency so by default, as South Africa does with R. */
export const isOwnSymbol = (text: string, locale = 'en-US'): boolean =>
  printedIn(locale, 'symbol').has(text);

/**
 * Whether text beside a number only names its currency, so that the amount is the same without it.
 * Three capitals pass for a code, such as BTC, unless they are a magnitude, such as MIO.
 */
export function isCurrency(given: string, locale = 'en-US'): boolean {
  const text = squeeze(given);
  if (MAGNITUDE.test(text)) return false;
  if (SIGN.test(text)) return true;
  if (/^[A-Z]{3}$/.test(text)) return !SCALES.test(text);
  return (['symbol', 'narrowSymbol', 'name'] as const).some((display) =>
    printedIn(locale, display).has(text),
  );
}
