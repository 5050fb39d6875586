import { locate, quote } from '../../core/base/errors.js';
import { flatten } from '../../core/base/flatten.js';
import { collatorOf, keyComparer, toSortKey } from '../../core/values/compare.js';
import { radixOrder } from './radix-order.js';
import type { RowKey } from './sort-keys.js';

type KeyWithValues = RowKey & { readonly values: unknown[] };

/** For fewer numbers or texts than these, a plain sort with a comparator is as fast. */
const MIN_RADIX_LENGTH = 2000;
const MIN_PRESORT_LENGTH = 500;

/** The integers from 0 to `length - 1`. Before the JIT warms up, a loop is much faster than an iterator. */
export function countTo(length: number): number[] {
  const numbers = new Array<number>(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

/** The positions of the values of some keys, in their stable sorted order. */
export function sortedPositions(keys: readonly KeyWithValues[], locale: string): ArrayLike<number> {
  const [key] = keys;
  if (keys.length === 1 && key!.values.length >= MIN_RADIX_LENGTH && holdsNumbers(key!)) {
    return radixOrder(key!.values as number[], key!.direction === 'asc' ? 1 : -1);
  }
  const comparers = keys.map((one) => positionComparer(one, locale));
  const [first] = comparers;
  const order = key ? presort(key) : [];
  try {
    return order.sort(
      comparers.length === 1
        ? (a, b) => first!(a, b) || a - b
        : (a, b) => comparers.reduce((found, compare) => found || compare(a, b), 0) || a - b,
    );
  } catch (error) {
    throw locate(error, `the compare of column ${quote(keys.find((one) => one.compare)?.name)}`);
  }
}

const holdsNumbers = ({ values, compare }: KeyWithValues): boolean =>
  !compare && values.every(Number.isFinite);

/**
 * Presorts long lists of text approximately, without the collator. The real sort then calls the collator
 * about once per value rather than seventeen times. A poor approximation costs only time.
 */
function presort({ values, direction, compare }: KeyWithValues): number[] {
  if (
    compare ||
    values.length < MIN_PRESORT_LENGTH ||
    !values.some((value) => typeof value === 'string')
  ) {
    return countTo(values.length);
  }
  // Each text ends in its position, so that the engine can sort them without a callback.
  const texts = values.map((value, at) =>
    flatten(
      (typeof value === 'string' ? presortKeyOf(value) : '') +
        String.fromCharCode(0, at >>> 21, (at >>> 14) & 127, (at >>> 7) & 127, at & 127),
    ),
  );
  const order = texts.sort().map(positionIn);
  return direction === 'asc' ? order : order.reverse();
}

function positionIn(text: string): number {
  let position = 0;
  for (let at = text.length - 4; at < text.length; at++)
    position = position * 128 + text.charCodeAt(at);
  return position;
}

/** Folds case and accents, and prefixes each number with its length so that numbers sort by value. */
function presortKeyOf(given: string): string {
  const text = (
    /[^\0-\x7f]/.test(given) ? given.normalize('NFD').replace(/\p{M}/gu, '') : given
  ).toLowerCase();
  const isDigit = (at: number): boolean => text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57;
  let key = '';
  let done = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isDigit(at)) continue;
    key += text.slice(done, at);
    while (text[at] === '0' && isDigit(at + 1)) at++;
    done = at;
    while (isDigit(at)) at++;
    key += String.fromCharCode(48, at - done);
  }
  return key + text.slice(done);
}

/** A column of nothing but numbers, or of plain text, is compared without an object for each value. */
function positionComparer(key: KeyWithValues, locale: string): (a: number, b: number) => number {
  const { values, direction, compare } = key;
  const sign = direction === 'asc' ? 1 : -1;
  if (holdsNumbers(key)) return (a, b) => sign * ((values[a] as number) - (values[b] as number));
  if (!compare && values.every((value) => typeof value === 'string' && /^\p{L}/u.test(value))) {
    const [texts, collate] = [values as string[], collatorOf(locale).compare];
    return (a, b) => sign * collate(texts[a]!, texts[b]!);
  }
  const [keys, general] = [values.map(toSortKey), keyComparer(locale, sign, compare)];
  return (a, b) => general(keys[a]!, keys[b]!);
}
