// This folder holds what every other layer depends on: names, errors, limits, attributes, content and
// option validation. Rows and columns are addressed by name rather than by position, and this file converts
// between names and paths.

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

const isSegment = (part: unknown): boolean => typeof part === 'string' || typeof part === 'number';

export function toPath(name: Name): string[] {
  if (name === '') return [];
  const dotted = typeof name === 'string';
  const parts: unknown[] = dotted ? name.split('.') : Array.isArray(name) ? name : [name];
  checkLevels(parts.length, 'A name');
  if (dotted ? parts.includes('') : !parts.every(isSegment)) {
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
  let above = Array.from({ length: to.length + 1 }, (_, x) => x);
  for (let y = 0; y < from.length; y++) {
    const row = [y + 1];
    for (let x = 0; x < to.length; x++) {
      row.push(Math.min(row[x]! + 1, above[x + 1]! + 1, above[x]! + (from[y] === to[x] ? 0 : 1)));
    }
    above = row;
  }
  return above[to.length]!;
}
