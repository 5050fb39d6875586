import fc from 'fast-check';
import { parseDate, parseNumber } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { SEEDED } from '../../support/tables';

const LOCALES = `en-US en-GB en-IN de de-CH fr fr-CA fr-CH es it pt-BR nl sv fi pl
  hu ru tr he ar-EG hi th vi ja ko zh-TW`.split(/\s+/);
const CURRENCIES =
  'USD EUR GBP JPY CNY CHF CAD AUD INR BRL MXN SEK DKK PLN CZK HUF RON RUB UAH TRY ILS EGP KWD ZAR KRW THB VND IDR XOF';

const numberFormat = fc.oneof(
  fc.record({ useGrouping: fc.boolean(), signDisplay: fc.constantFrom('auto', 'always') }),
  fc.constant({ style: 'percent' }),
  ...new Array(2).fill(
    fc.record({
      style: fc.constant('currency'),
      currency: fc.constantFrom(...CURRENCIES.split(' ')),
      currencyDisplay: fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name'),
      currencySign: fc.constantFrom('standard', 'accounting'),
    }),
  ),
);

const hour12 = fc.constantFrom(undefined, true);
const dateFormat = fc.oneof(
  fc.record({
    dateStyle: fc.constantFrom('medium', 'long', 'full'),
    timeStyle: fc.constantFrom(undefined, 'short', 'medium', 'long'),
    hour12,
  }),
  fc
    .tuple(
      fc.record({
        year: fc.constant('numeric'),
        month: fc.constantFrom('numeric', 'short', 'long'),
        day: fc.constantFrom('numeric', '2-digit'),
        weekday: fc.constantFrom(undefined, 'short', 'long'),
        hour12,
      }),
      fc.nat(3),
    )
    .map(([day, count]) => ({
      ...day,
      ...Object.fromEntries(
        ['hour', 'minute', 'second'].slice(0, count).map((unit) => [unit, 'numeric']),
      ),
    })),
);

/** How much of an ISO text a format shows. */
function shownLength({ timeStyle, hour, minute, second }) {
  if (second || (timeStyle && timeStyle !== 'short')) return 19;
  return minute || timeStyle ? 16 : hour ? 13 : 10;
}

describe.each(LOCALES)('what Intl prints in %s', (locale) => {
  it('reads back as the same number', () => {
    const parse = parseNumber({ locale });
    const cents = fc.oneof(
      fc.integer({ min: -1e12, max: 1e12 }),
      fc.nat(30).map((whole) => whole * 100),
    );
    fc.assert(
      fc.property(cents, numberFormat, (count, format) => {
        const digits = { minimumFractionDigits: 0, maximumFractionDigits: 2 };
        const text = new Intl.NumberFormat(locale, { ...format, ...digits }).format(count / 100);
        expect(parse(text), text).toBe(count / 100);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('reads back as the same date', () => {
    const order =
      new Intl.DateTimeFormat(locale).formatToParts(0).find(({ type }) => /day|month/.test(type))
        .type === 'day'
        ? 'dmy'
        : 'mdy';
    const parse = parseDate({ locale, order });
    const time = fc.noBias(fc.integer({ min: -2e9, max: 4e9 })).map((seconds) => seconds * 1000);
    fc.assert(
      fc.property(time, dateFormat, (at, format) => {
        const text = new Intl.DateTimeFormat(locale, { ...format, timeZone: 'UTC' }).format(at);
        const length = shownLength(format);
        const end = length === 13 ? ':00' : format.timeStyle === 'long' ? 'Z' : '';
        expect(parse(text), text).toBe(new Date(at).toISOString().slice(0, length) + end);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });
});
