// Classifies and normalizes cell values: missing, number, date, text, list or opaque. Display, sorting,
// filters, keys, aggregates, alignment and exports all use these functions, so that they agree. The other
// files of this folder parse, compare, aggregate and format values.

import { isIterable, isObject, textOf, unwrapValue } from '../base/content.js';
import { readIterable } from '../base/list.js';
import { remember } from '../base/remember.js';
import { dateOf, toMoment } from './dates.js';

export type ValueKind = 'missing' | 'number' | 'date' | 'text' | 'list' | 'opaque';

const NUMERIC = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?\s*$/i;

export function valueKind(given: unknown): ValueKind {
  const value = unwrapValue(given);
  if (isMissing(value)) return 'missing';
  if (isIterable(value)) return itemsOf(value).some(isOpaque) ? 'opaque' : 'list';
  if (typeof value === 'function') return 'opaque';
  const scalar = toScalar(value);
  // An object without text, such as a record or an icon, can only be compared by identity.
  if (scalar === '') return 'opaque';
  return isNumeric(scalar) ? 'number' : toMoment(scalar) ? 'date' : 'text';
}

export const isOpaque = (value: unknown): boolean => valueKind(value) === 'opaque';

/** `null`, `undefined`, `NaN`, blank text and invalid dates. */
export function isMissing(given: unknown): boolean {
  const value = isObject(given) ? (dateOf(unwrapValue(given)) ?? unwrapValue(given)) : given;
  if (typeof value === 'string') return value.trim() === '';
  return (
    value === null || value === undefined || Number.isNaN(value instanceof Date ? +value : value)
  );
}

/** A number, a BigInt, or text that is a plain decimal number. */
export function isNumeric(value: unknown): value is number | bigint | string {
  if (typeof value === 'string') return NUMERIC.test(value);
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
}

export const itemsOf = (list: Iterable<unknown>): readonly unknown[] =>
  readIterable(list, 'A value');

/** A primitive or a Date. Lists, elements and objects such as a Decimal become their text. */
export function toScalar(given: unknown): unknown {
  if (!isObject(given)) return given;
  const value = unwrapValue(given);
  if (!isObject(value)) return value;
  if (!isIterable(value)) return dateOf(value) ?? textOf(value);
  const items = itemsOf(value).filter((item) => !isMissing(item));
  return items.map((item) => scalarText(toScalar(item))).join(', ');
}

/** Converts a value as `Number` does, except that `null` gives NaN. */
export const toNumber = (value: unknown): number => Number(toScalar(value) ?? Number.NaN);

/** The text of a scalar, the same on every machine. */
export function scalarText(scalar: unknown): string {
  if (scalar instanceof Date) return scalar.toISOString().replace('T00:00:00.000Z', '');
  return typeof scalar === 'number' ? numberText(scalar) : `${scalar}`;
}

const objectIds = new WeakMap<object, string>();
let objectCount = 0;

/** Equal for values that count as one key: `1` and `'1'`, equal dates, `null` and `undefined`. */
export function identityOf(given: unknown): string | number | null {
  const value = unwrapValue(given);
  if (typeof value === 'string') return value.normalize();
  if (typeof value === 'number' && !Number.isNaN(value)) return numberText(value);
  const kind = valueKind(value);
  if (kind === 'missing') return null;
  if (kind === 'opaque') return remember(objectIds, value as object, () => `\0${objectCount++}`);
  const scalar = toScalar(value);
  return scalar instanceof Date ? +scalar : `${scalar}`.normalize();
}

/** A number as text, without floating-point error: 0.1 + 0.2 is 0.3. */
export function numberText(value: number): string {
  const text = `${value}`;
  // A large amount may need all its digits for the cents, so only 7 or more decimals are rounded.
  if (text.length <= 16 || !/\.\d{7}/.test(text)) return text;
  const rounded = Number(value.toPrecision(15));
  return Number.isFinite(rounded) ? `${rounded}` : text;
}
