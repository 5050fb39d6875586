import { currentOf, isObject, textOf } from '../base/content.js';

const NUMERIC = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?\s*$/i;

/** `null`, `undefined`, `NaN`, blank text and invalid dates. */
export function isMissing(given: unknown): boolean {
  const value = currentOf(given);
  if (typeof value === 'number') return Number.isNaN(value);
  if (typeof value === 'string') return value.trim() === '';
  if (value instanceof Date) return Number.isNaN(value.getTime());
  return value === null || value === undefined;
}

/** A number, a BigInt, or text that is a plain decimal number. */
export function isNumeric(value: unknown): value is number | bigint | string {
  if (typeof value === 'string') return NUMERIC.test(value);
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
}

/** A primitive or a Date. Elements and objects such as a Decimal become their text. */
export function toScalar(given: unknown): unknown {
  const value = currentOf(given);
  if (!isObject(value) || value instanceof Date) return value;
  return Array.isArray(value) ? value.map(toScalar).join(', ') : textOf(value);
}

/** Equal for values that count as the same: `1` and `'1'`, equal Dates, `null` and `undefined`. */
export function identityOf(value: unknown): string | number | null {
  if (typeof value === 'string') return value;
  if (isMissing(value)) return null;
  const scalar = toScalar(value);
  return scalar instanceof Date ? scalar.getTime() : `${scalar}`;
}

/** A number as text, without the noise that binary fractions leave: 0.1 + 0.2 is 0.3. */
export function numberText(value: number): string {
  const text = `${value}`;
  // A large amount can fill all its digits with cents, which are no noise.
  return text.length > 16 && /\.\d{7}/.test(text) ? `${Number(value.toPrecision(15))}` : text;
}
