/** What to hand to `Intl`. Without a fallback, a locale that it lacks would become the machine's. */
export const localesOf = (locale = 'en-US'): string[] => [locale, 'en-US'];

export interface Locale {
  readonly locale?: string;
  readonly timeZone?: string;
}
