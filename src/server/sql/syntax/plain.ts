import { isThenable, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';

/** Whether `Object.entries` sees all of a value's data. It misses a Promise's result and a class's getters. */
export function isPlain(value: unknown): value is AnyRecord {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  // The Object.prototype of another realm will do.
  const hasPlainPrototype =
    !prototype || (!Object.getPrototypeOf(prototype) && !Object.keys(prototype).length);
  return hasPlainPrototype && Reflect.ownKeys(value).length === Object.keys(value).length;
}

/** Describes, for an error message, a value that was given instead of a plain object. */
export function describeNonPlain(value: unknown): string {
  if (isThenable(value)) return 'a Promise. Await it first';
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? 'an instance of a class, or an object with hidden keys' : quote(value);
}
