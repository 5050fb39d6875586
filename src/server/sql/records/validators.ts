import { isRecord } from '../../../core/base/content.js';
import { fail, quote } from '../../../core/base/errors.js';
import type { AnyRecord } from '../../../core/options/types.js';

// Validators for untrusted JSON. Each returns a value of its type, or rejects the request. `at` is the path
// of the value, such as `sort[0].col`.

const MAX_CHARACTERS = 500_000;
const MAX_ITEMS = 10_000;

export type Validator<Value> = (given: unknown, at: string) => Value;

export function invalidRequest(at: string, problem: string): never {
  return fail('invalid-request', `In the request, ${at} ${problem}.`);
}

const expected = (given: unknown, at: string, wanted: string): never =>
  invalidRequest(at, `is ${quote(given)}. Give ${wanted}`);

export function checkRequestSize(given: unknown): void {
  let size = Infinity;
  try {
    size = JSON.stringify(given)?.length ?? 0;
  } catch {
    // The request is nested too deeply, or is not serializable as JSON.
  }
  if (size > MAX_CHARACTERS) {
    fail('invalid-request', `A request is JSON of at most ${MAX_CHARACTERS} characters.`);
  }
}

/** A framework's handler may pass its own second argument where the signal belongs. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    fail('invalid-option', `After a request comes an AbortSignal, not ${quote(signal)}.`);
  }
}

export function readObject(given: unknown, at: string, names: readonly string[]): AnyRecord {
  if (!isRecord(given)) return expected(given, at, 'an object');
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  return unknown === undefined
    ? given
    : invalidRequest(at, `has the unknown part ${quote(unknown)}`);
}

/** A list that is left out is empty. */
export function readList<Item>(
  given: unknown,
  at: string,
  read: Validator<Item>,
  max = MAX_ITEMS,
): Item[] {
  if (given === undefined) return [];
  if (!Array.isArray(given)) return expected(given, at, 'a list');
  if (given.length > max) invalidRequest(at, `has ${given.length} items. The limit is ${max}`);
  return Array.from(given, (item, index) => read(item, `${at}[${index}]`));
}

/** PostgreSQL fails on a NUL, SQLite truncates the text there, and no engine stores a lone surrogate. */
export const readString: Validator<string> = (given, at) =>
  typeof given === 'string' && !given.includes('\0') && !/\p{Cs}/u.test(given)
    ? given
    : expected(given, at, 'well-formed text without a NUL');

export const readBoolean: Validator<boolean> = (given = false, at) =>
  typeof given === 'boolean' ? given : expected(given, at, 'true or false');

export const readInteger = (given: unknown, at: string, min: number, max: number): number =>
  Number.isInteger(given) && (given as number) >= min && (given as number) <= max
    ? (given as number)
    : expected(given, at, `a whole number from ${min} to ${max}`);

export const readChoice = <Choice>(
  given: unknown,
  at: string,
  choices: readonly Choice[],
): Choice =>
  choices.includes(given as Choice)
    ? (given as Choice)
    : expected(given, at, choices.map(quote).join(' or '));

/** Returns the result of `make`, or rejects the request if `make` throws. */
export function readWith<Value>(given: unknown, at: string, wanted: string, make: () => Value) {
  try {
    return make();
  } catch {
    return expected(given, at, wanted);
  }
}
