import { isIn } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import type { Casts, Codec } from './codec.js';

/** The code points that JavaScript's `trim` removes. */
export const SPACES: readonly number[] = [
  ...'\t\n\v\f\r \u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff',
].map((space) => space.charCodeAt(0));

export const UUID: RegExp = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
export const TIME: RegExp = /^([01]\d|2[0-3])(:[0-5]\d){2}(\.\d{1,6})?$/;

type Pattern = Pick<RegExp, 'test'>;

/** A type that a table knows only by its text. */
export const opaque = (print: Casts['print']): Codec => ({ kind: 'other', print, read: String });

/** Only the keys that pass `pattern` are cast, since the engine would fail on others. */
export const patterned = ({ print, cast }: Casts, pattern: Pattern): Codec => ({
  ...opaque(print),
  param: { of: (key) => (pattern.test(key) ? key : undefined), cast },
});

export const text = (casts: Casts, isBlank: (x: Sql) => Sql, pattern: Pattern = /^/): Codec => ({
  ...patterned(casts, pattern),
  kind: 'text',
  isMissing: isBlank,
});

/** For text whose collation may treat different strings as equal. */
export const collated = (codec: Codec): Codec => ({
  ...codec,
  isExactly: (x, keys, dialect) => isIn(codec.print(x), keys, dialect),
});

/** The codec for the SQL that a codec's `print` or `text` returns. */
export const EXACT_TEXT: Codec = { kind: 'text', print: (x) => x, read: String };
