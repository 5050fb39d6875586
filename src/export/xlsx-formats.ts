import type { Settings } from '../grid/grid.js';
import { createIntl } from '../values/locale.js';

/** The spreadsheet code for `Intl` number options, where there is one. */
export function numberCode(
  options: Intl.NumberFormatOptions,
  { locale }: Settings,
): string | undefined {
  const intl = createIntl(Intl.NumberFormat, locale, options);
  const {
    notation,
    minimumIntegerDigits,
    minimumFractionDigits = 0,
    maximumFractionDigits = 0,
    useGrouping,
    maximumSignificantDigits,
    signDisplay,
  } = intl.resolvedOptions();
  if (notation !== 'standard' || maximumSignificantDigits) return undefined;
  const whole = '0'.repeat(minimumIntegerDigits);
  // `0.##` would show a whole number with a bare point, so optional digits alone stay general.
  if (
    !minimumFractionDigits &&
    maximumFractionDigits &&
    (options.style ?? 'decimal') === 'decimal'
  ) {
    return undefined;
  }
  const fraction = '0'
    .repeat(minimumFractionDigits || Math.min(maximumFractionDigits, 1))
    .padEnd(maximumFractionDigits, '#');
  const digits =
    (useGrouping ? whole.padStart(4, '#').replace(/.{3}$/, ',$&') : whole) +
    (fraction && `.${fraction}`);

  const codeOf = (sample: number): string =>
    intl
      .formatToParts(sample)
      .map(({ type, value }, index, parts) => {
        if (type === 'integer') {
          return parts.findIndex((part) => part.type === type) === index ? digits : '';
        }
        if (type === 'group' || type === 'decimal' || type === 'fraction') return '';
        if (type === 'percentSign') return '%';
        return type === 'minusSign' ? '-' : `"${value.replace(/["\u200e\u200f]/g, '')}"`;
      })
      .join('');
  const [positive, negative] = [codeOf(2), codeOf(-2)];
  if (signDisplay === 'exceptZero') return `${positive};${negative};${codeOf(0)}`;
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** The spreadsheet code for `Intl` date options, read off a date whose parts all differ. */
export function dateCode(
  options: Intl.DateTimeFormatOptions,
  { locale }: Settings,
): string | undefined {
  const intl = createIntl(Intl.DateTimeFormat, locale, { ...options, timeZone: 'UTC' });
  const sample = Date.UTC(2001, 8, 5, 7, 8, 9);
  const long = (part: 'month' | 'weekday'): string =>
    createIntl(Intl.DateTimeFormat, locale, { [part]: 'long', timeZone: 'UTC' }).format(sample);
  const codes = intl.formatToParts(sample).map(({ type, value }) => {
    const padded = (letter: string): string => letter.repeat(value.length);
    if (type === 'literal') return value.replace(/\s/g, ' ').replace(/[^ ,./:-]+/g, '"$&"');
    if (type === 'year') return padded('y');
    if (type === 'month') {
      return /\d/.test(value) ? padded('m') : value === long(type) ? 'mmmm' : 'mmm';
    }
    if (type === 'weekday') return value === long(type) ? 'dddd' : 'ddd';
    if (type === 'dayPeriod') return 'AM/PM';
    const letter = { day: 'd', hour: 'h', minute: 'm', second: 's' }[type as string];
    return letter && padded(letter);
  });
  return codes.includes(undefined) ? undefined : codes.join('');
}
