import { type Attributes, type Props, toAttributes } from './attributes.js';
import { isObject } from './content.js';
import type { Place } from './errors.js';
import { describePlace, fail, quote } from './errors.js';
import { nearest } from './names.js';

/**
 * The allowed types of an option, worded as in its error message. `''` allows anything: it is for content,
 * and for options that are validated where they are read.
 */
type Kind = '' | TypeName | `${string} or ${TypeName}`;

type TypeName = 'boolean' | 'number' | 'string' | 'function' | 'list' | 'object';

/** The allowed types of each option. The compiler checks that no option is left out. */
export type Kinds<Options> = { readonly [Name in keyof Options]-?: Kind };

/** Throws on an unknown option name, since a misspelt option would otherwise be silently ignored. */
export function checkNames(caller: string, options: object, known: readonly string[]): void {
  // A number is the index that `pages.map(toHtml)` passes.
  if (typeof options !== 'number' && (!isObject(options) || Array.isArray(options))) {
    fail('invalid-option', `${caller} takes an object of options, not ${quote(options)}.`);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    fail(
      'invalid-option',
      `${caller} has no option "${unknown}". Did you mean "${nearest(unknown, known)}"?`,
    );
  }
}

export function checkChoice<Choice extends string>(
  option: string,
  given: string | undefined,
  choices: readonly Choice[],
): asserts given is Choice {
  if (!choices.includes(given as Choice)) {
    fail('invalid-option', `${option} is ${choices.map(quote).join(' or ')}, not ${quote(given)}.`);
  }
}

export function checkCount(option: string, given: unknown, least = 1): void {
  if (!Number.isInteger(given) || (given as number) < least) {
    fail('invalid-option', `${option} is a whole number from ${least}, not ${quote(given)}.`);
  }
}

/** A count that may also be omitted, or Infinity. */
export function checkLimit(option: string, given: unknown, least?: number): void {
  if (given !== undefined && given !== Infinity) checkCount(option, given, least);
}

/** Validates the options of a function, and throws on any unknown name. */
export function readOptions<Options>(
  given: object,
  kinds: Kinds<Options>,
  caller: string,
): Options {
  checkNames(caller, given, Object.keys(kinds));
  return pickOptions(given, kinds, caller);
}

/** Splits the props of a marker into its own options, validated, and attributes for its element. */
export function readProps<Options>(
  given: object,
  kinds: Kinds<Options>,
  place: Place,
): [options: Options, attrs: Attributes | undefined] {
  return [pickOptions(given, kinds, place), toAttributes(given, place, kinds)];
}

/** Validates and returns the options of `given` that `kinds` lists. A falsy value turns any option off. */
export function pickOptions<Options>(given: object, kinds: Kinds<Options>, place: Place): Options {
  const options: Record<string, unknown> = {};
  for (const name in given) {
    const value = (given as Props)[name];
    if (value === undefined || !Object.hasOwn(kinds, name)) continue;
    const kind = kinds[name as keyof Options];
    if (kind && value && !kind.includes(Array.isArray(value) ? 'list' : typeof value)) {
      fail(
        'invalid-option',
        `At ${describePlace(place)}: ${name} is ${quote(value)}. Give it as ${kind}.`,
      );
    }
    options[name] = value;
  }
  return options as Options;
}
