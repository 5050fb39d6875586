import { remember } from '../base/remember.js';
import { toMoment } from './dates.js';
import { compareDecimals, toDecimal } from './decimal.js';
import { createIntl } from './locale.js';
import { isMissing, isNumeric, toScalar } from './value.js';

/** A value made ready for comparing, so that a sort parses each value once. */
export interface SortKey {
  /** Numbers, then dates, then text, then missing values. */
  readonly rank: 0 | 1 | 2 | 3;
  readonly number: number;
  /** The string to collate, if the value is text. */
  readonly text: string;
  readonly scalar: unknown;
  readonly given: unknown;
}

/** A column's custom comparator. It is never called with a missing value. */
export type Compare = (a: unknown, b: unknown) => number;

// Times such as "1:05 pm" are converted to 24-hour form, in which they sort correctly as text.
const TWELVE_HOURS = /^\s*(\d\d?)(?:[:.](\d\d[\d:.]*))?\s*(?:a|(p))\.?\s?m\b\.?/i;
const to24Hours = (_: string, hour: string, rest = '00', pm?: string): string =>
  `${(+hour % 12) + (pm ? 12 : 0)}:${rest}`;

export function toSortKey(given: unknown): SortKey {
  const scalar = toScalar(given);
  if (isNumeric(scalar)) return { rank: 0, number: Number(scalar), text: '', scalar, given };
  if (isMissing(scalar)) return { rank: 3, number: 0, text: '', scalar, given };
  const moment = toMoment(scalar);
  const text = moment ? '' : `${scalar}`.replace(TWELVE_HOURS, to24Hours);
  return { rank: moment ? 1 : 2, number: moment?.time ?? 0, text, scalar, given };
}

const collators = new Map<string | undefined, Intl.Collator>();

export const collatorOf = (locale: string | undefined): Intl.Collator =>
  remember(collators, locale, () => createIntl(Intl.Collator, locale, { numeric: true }));

/** Orders keys naturally, or by `custom`. Missing values come last in either direction (`sign`). */
export function keyComparer(
  locale?: string,
  sign = 1,
  custom?: Compare,
): (a: SortKey, b: SortKey) => number {
  const { compare } = collatorOf(locale);
  return (a, b) => {
    if (custom) {
      const [isMissingA, isMissingB] = [isMissing(a.given), isMissing(b.given)];
      return isMissingA || isMissingB ? +isMissingA - +isMissingB : sign * custom(a.given, b.given);
    }
    if (a.rank === 3 || b.rank === 3) return a.rank - b.rank;
    if (a.rank !== b.rank) return sign * (a.rank - b.rank);
    if (a.scalar === b.scalar) return 0;
    if (a.rank === 2) return sign * compare(a.text, b.text);
    if (a.number !== b.number) return a.number < b.number ? -sign : sign;
    if (a.rank === 1 || !Number.isFinite(a.number)) return 0;
    // Long numbers can differ in digits that a double does not hold.
    return sign * compareDecimals(toDecimal(`${a.scalar}`), toDecimal(`${b.scalar}`));
  };
}
