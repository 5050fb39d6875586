import type { Props } from '../base/attributes.js';
import type { Callback } from '../base/callback.js';
import { isObject } from '../base/content.js';
import { fieldsOf } from '../base/drivers/duckdb.js';
import { fail, quote } from '../base/errors.js';
import { isMissing } from './value.js';

export type Reader = Callback<[record: unknown, index: number], unknown>;

/** Parses text from a file or a page into a value. It is never called with a missing value. */
export type Parse = Callback<[text: unknown], unknown>;

export function keyReader(key: string): (from: Props) => unknown {
  // A record without its own `constructor` must not give Object's.
  if (key in Object.prototype) return (from) => (Object.hasOwn(from, key) ? from[key] : undefined);
  return (from) => from[key];
}

/** Reads nested keys. A literal key such as `'a.b'` takes precedence over the nested `a`, `b`. */
export function pathReader(path: readonly string[]): (from: Props) => unknown {
  const first = keyReader(path[0] ?? '');
  if (path.length < 2) return first;
  const rest = pathReader(path.slice(1));
  const joined = path.join('.');
  return (from) => {
    if (joined in from) return from[joined];
    const inner = fieldsOf(first(from));
    return isObject(inner) ? rest(inner) : undefined;
  };
}

const SAMPLE_SIZE = 100;
const normalizeKey = (key: string): string => key.trim().toLowerCase().normalize();

/** The path as the records spell it. Without an exact match, case and outer spaces are ignored. */
export function matchPath(
  path: readonly string[],
  lists: readonly (readonly Props[])[],
): readonly string[] {
  const [first = '', ...rest] = path;
  const joined = path.join('.');
  const has = (record: Props): boolean => first in record || joined in record;
  if (lists.some(([record]) => record && has(record))) return path;
  const sample = lists.flatMap((records) => records.slice(0, SAMPLE_SIZE));
  const keys = [...new Set(sample.flatMap(Object.keys))];
  const keysLike = (name: string): string[] =>
    keys.filter((key) => normalizeKey(key) === normalizeKey(name));
  const whole = keysLike(joined);
  const found = whole.length ? whole : keysLike(first);
  if (!found.length || lists.some((records) => records.some(has))) return path;
  if (found.length > 1) {
    fail(
      'unknown-name',
      `No record has the field ${quote(joined)}. Did you mean ${found.map(quote).join(' or ')}?`,
    );
  }
  return whole.length ? found : [...found, ...rest];
}

/** Checks an option that is the name of a field, or a function. */
export function checkField(field: unknown, option: string): void {
  if (!/^(function|string|number)$/.test(typeof field)) {
    fail(
      'invalid-option',
      `${option} must be the name of a field or a function, not ${quote(field)}.`,
    );
  }
}

/** Makes the accessor for an option that is the name of a field in `records`, or a function. */
export function fieldReader(
  field: unknown,
  option: string,
  records: readonly unknown[],
  parse?: Parse,
): Reader {
  checkField(field, option);
  const read =
    typeof field === 'function'
      ? (field as Reader)
      : pathReader(matchPath(`${field}`.split('.'), [records as Props[]]));
  return parse ? (record, index) => parsed(read(record, index), parse) : read;
}

export const parsed = (value: unknown, parse: Parse | undefined): unknown =>
  parse && !isMissing(value) ? parse(value) : value;
