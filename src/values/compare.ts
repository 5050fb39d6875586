import { remember } from '../base/remember.js';
import { compareDecimals, toDecimal } from './decimal.js';
import { localesOf } from './locale.js';
import { isMissing, isNumeric, toScalar } from './scalar.js';

/** A value made ready for comparing, so that a sort parses each value once. */
export interface SortKey {
  /** Numbers, then dates, then text, then what is missing. */
  readonly rank: 0 | 1 | 2 | 3;
  readonly number: number;
  readonly value: unknown;
}

export function toSortKey(given: unknown): SortKey {
  const value = toScalar(given);
  if (isNumeric(value)) return { rank: 0, number: Number(value), value };
  if (isMissing(value)) return { rank: 3, number: 0, value };
  if (value instanceof Date) return { rank: 1, number: value.getTime(), value };
  return { rank: 2, number: 0, value: `${value}` };
}

const collators = new Map<string, Intl.Collator>();

/** Orders keys naturally. Missing values come last, whichever way `sign` points. */
export function keyComparer(locale = 'en-US', sign = 1): (a: SortKey, b: SortKey) => number {
  const { compare } = remember(
    collators,
    locale,
    () => new Intl.Collator(localesOf(locale), { numeric: true }),
  );
  return (a, b) => {
    if (a.rank === 3 || b.rank === 3) return a.rank - b.rank;
    if (a.rank !== b.rank) return sign * (a.rank - b.rank);
    if (a.value === b.value) return 0;
    if (a.rank === 2) return sign * compare(a.value as string, b.value as string);
    if (a.number !== b.number) return a.number < b.number ? -sign : sign;
    if (a.rank === 1 || !Number.isFinite(a.number)) return 0;
    // Long numbers can differ in digits that a double does not hold.
    return sign * compareDecimals(toDecimal(a.value as string), toDecimal(b.value as string));
  };
}
