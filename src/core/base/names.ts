// This folder holds what every other layer depends on: names, errors, limits, attributes, content and
// option validation. Rows and columns are addressed by name rather than by position, and this file converts
// between names and paths.

import { isTextOrNumber } from './content.js';
import { fail, quote } from './errors.js';
import { checkLevels } from './limits.js';

/**
 * The address of a row, a column or a group. `'info.price'` is `price` within `info`, an array is
 * a path of literal segments, a number is one segment, and `''` is the whole axis.
 */
export type Name = string | number | readonly (string | number)[];

/** `Names` with all their groups: `'info.price'` also allows `'info'` and `''`. */
export type NameIn<Names extends string> = string extends Names ? Name : '' | WithGroups<Names>;

type WithGroups<Names extends string> = Names extends `${infer Group}.${infer Rest}`
  ? Group | `${Group}.${WithGroups<Rest>}`
  : Names;

export function toPath(name: Name): string[] {
  if (name === '') return [];
  const dotted = typeof name === 'string';
  const parts: unknown[] = dotted ? name.split('.') : Array.isArray(name) ? name : [name];
  checkLevels(parts.length, 'A name');
  if (dotted ? parts.includes('') : !parts.every(isTextOrNumber)) {
    fail(
      'invalid-name',
      `${quote(name)} is not a name. Use "group.child", a number, or an array of literal segments such as ["etc."].`,
    );
  }
  return parts.map(String);
}

/** The shortest way to write a path. */
export function toName(path: readonly string[]): Name {
  return path.some((part) => !part || part.includes('.')) ? path : path.join('.');
}

/** The candidate that is the fewest edits away from `text`. */
export function nearest<T>(
  text: string,
  candidates: Iterable<T>,
  textOf: (candidate: T) => string = String,
): T | undefined {
  let best: T | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const edits = editDistance(text, textOf(candidate));
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

function editDistance(from: string, to: string): number {
  let above = [...` ${to}`].map((_, x) => x);
  for (const letter of from) {
    const row = [above[0]! + 1];
    [...to].forEach((other, x) => {
      row.push(Math.min(row[x]! + 1, above[x + 1]! + 1, above[x]! + +(letter !== other)));
    });
    above = row;
  }
  return above.at(-1)!;
}
