import { locate } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { Reader } from '../../../core/values/field.js';

/** A column in dictionary encoding. */
export interface CodedColumn {
  /** The distinct keys, in order of first mention. */
  readonly keys: readonly unknown[];
  /** For each item, the position of its key. */
  readonly codes: Int32Array;
}

/** Timestamps hardly repeat, so caching all of them would cost more than it saves. */
const MAX_CACHED = 200_000;

/** How the values of a field become keys, and which keys count as one. `null` is the identity of the missing key. */
export interface Keying {
  readonly keyOf: Reader;
  identityOf(key: unknown): unknown;
}

/** Reads a key from each record. `place` names the field in an error. */
export function encodeColumn(
  records: readonly unknown[],
  read: Reader,
  keying: Keying,
  place: string,
): CodedColumn {
  const keys: unknown[] = [];
  const codes = new Int32Array(records.length);
  const [byValue, byIdentity] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const codeOf = (value: unknown, index: number): number => {
    const key = keying.keyOf(value, index);
    const identity = keying.identityOf(key);
    const code = remember(
      byIdentity,
      identity,
      () => keys.push(identity === null ? null : key) - 1,
    );
    if (typeof value !== 'object' && byValue.size < MAX_CACHED) byValue.set(value, code);
    return code;
  };
  let index = 0;
  try {
    for (; index < codes.length; index++) {
      const value = read(records[index], index);
      codes[index] = byValue.get(value) ?? codeOf(value, index);
    }
  } catch (error) {
    throw locate(error, `${place} of record ${index}`);
  }
  return { keys, codes };
}
