import { isThenable, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';

/** Whether `Object.entries` gives all that a value holds. A Promise or a class's getters give none. */
export function isPlain(value: unknown): value is AnyRecord {
  if (typeof value !== 'object' || value === null) return false;
  const parent: object | null = Object.getPrototypeOf(value);
  // The Object.prototype of another realm will do.
  const isBare = !parent || (!Object.getPrototypeOf(parent) && !Object.keys(parent).length);
  return isBare && Reflect.ownKeys(value).length === Object.keys(value).length;
}

/** What stands in the place of a plain object, for a message. */
export function describeNonPlain(value: unknown): string {
  if (isThenable(value)) return 'a Promise. Await it first';
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? 'an instance of a class, or an object with hidden keys' : quote(value);
}
