import { failUnlocated, quote } from '../base/errors.js';

export interface Locale {
  readonly locale?: string;
  readonly timeZone?: string;
}

/** Makes an `Intl` object. A locale that the engine lacks becomes en-US, never the machine's. */
export function createIntl<Made, Options>(
  Kind: new (locales: string[], options: Options) => Made,
  locale: string | undefined,
  options: Options,
): Made {
  try {
    return new Kind([locale ?? 'en-US', 'en-US'], options);
  } catch (error) {
    return failUnlocated(
      'invalid-option',
      `Intl refused the format, the time zone or the locale ${quote(locale ?? 'en-US')}: ${error}`,
    );
  }
}

export type FormatCount = (count: number) => string;

/** Formats the counts in the library's own texts, such as "Page 1 of 2,469". */
export function countFormatter(locale: string | undefined): FormatCount {
  // A page's first use of `Intl` would cost as much as the table's render.
  if (!locale) return (count) => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');
  let intl: Intl.NumberFormat | undefined;
  return (count) => {
    intl ??= createIntl(Intl.NumberFormat, locale, {});
    return normalizeSpaces(intl.format(count));
  };
}

/** Engines differ on where they put narrow spaces, which would cause hydration mismatches. */
export const normalizeSpaces = (text: string): string => text.replace(/\u202f/g, '\u00a0');
