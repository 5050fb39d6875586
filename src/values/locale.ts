import { failHere, quote } from '../base/errors.js';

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
    return failHere(
      'invalid-option',
      `Intl refused the format, the time zone or the locale ${quote(locale ?? 'en-US')}: ${error}`,
    );
  }
}
