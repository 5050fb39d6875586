import { isObject } from '../base/content.js';
import { fail, quote } from '../base/errors.js';

export type Reader = (record: never, index: number) => unknown;

type Fields = Readonly<Record<string, unknown>>;

export function keyReader(key: string): (from: Fields) => unknown {
  // A record without its own `constructor` must not give Object's.
  if (key in Object.prototype) return (from) => (Object.hasOwn(from, key) ? from[key] : undefined);
  return (from) => from[key];
}

/** Reads nested keys. An own key such as `'a.b'` goes before the nested `a`, `b`. */
export function pathReader(path: readonly string[]): (from: Fields) => unknown {
  const first = keyReader(path[0] ?? '');
  if (path.length < 2) return first;
  const rest = pathReader(path.slice(1));
  const joined = path.join('.');
  return (from) => {
    if (joined in from) return from[joined];
    const inner = first(from);
    return isObject(inner) ? rest(inner) : undefined;
  };
}

/** Turns the name of a field, or a function, into a function. */
export function fieldReader(field: unknown, option: string): Reader {
  if (typeof field === 'function') return field as Reader;
  if (typeof field !== 'string' && typeof field !== 'number') {
    fail(
      'invalid-option',
      `${option} must be the name of a field or a function, not ${quote(field)}.`,
    );
  }
  return pathReader(`${field}`.split('.'));
}
