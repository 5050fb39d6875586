import { remember } from '../base/remember.js';
import { toMoment } from './dates.js';
import { compareDecimals, toDecimal } from './decimal.js';
import { createIntl } from './locale.js';
import { isMissing, isNumeric, toScalar } from './value.js';

/** A value made ready for comparing, so that a sort parses each value once. */
export interface SortKey {
  /** Numbers, then dates, then text, then what is missing. */
  readonly rank: 0 | 1 | 2 | 3;
  readonly number: number;
  /** What the collator gets, if it is text. */
  readonly text: string;
  readonly scalar: unknown;
  readonly given: unknown;
}

/** A column's own order of its values. It never gets a missing one. */
export type Compare = (a: unknown, b: unknown) => number;

// On a clock of 24 hours, times of day are in order as text.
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

/** Orders keys naturally, or by `own`. Missing values come last, whichever way `sign` points. */
export function keyComparer(
  locale?: string,
  sign = 1,
  own?: Compare,
): (a: SortKey, b: SortKey) => number {
  const { compare } = collatorOf(locale);
  return (a, b) => {
    if (own) {
      const [noA, noB] = [isMissing(a.given), isMissing(b.given)];
      return noA || noB ? +noA - +noB : sign * own(a.given, b.given);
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
