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

/** A field with more keys takes long enough to read that a page should not wait for it. */
const MANY_KEYS = 20_000;

/** How many records are read between two pauses. */
const CHUNK_SIZE = 50_000;

/** Reads a key from each record, at once or in chunks. */
export class ColumnEncoder {
  readonly #records: readonly unknown[];
  readonly #read: Reader;
  readonly #keying: Keying;
  readonly #place: string;
  readonly #keys: unknown[] = [];
  readonly #codes: Int32Array;
  readonly #byValue = new Map<unknown, number>();
  readonly #byIdentity = new Map<unknown, number>();
  #position = 0;

  /** `place` names the field in an error. */
  constructor(records: readonly unknown[], read: Reader, keying: Keying, place: string) {
    this.#records = records;
    this.#read = read;
    this.#keying = keying;
    this.#place = place;
    this.#codes = new Int32Array(records.length);
  }

  /** Reads to the end, or only one more chunk once the field has many keys. Returns whether all is read. */
  advance(): boolean {
    while (!this.#readUpTo(this.#position + CHUNK_SIZE))
      if (this.#keys.length > MANY_KEYS) return false;
    return true;
  }

  finish(): CodedColumn {
    this.#readUpTo(Infinity);
    return { keys: this.#keys, codes: this.#codes };
  }

  #readUpTo(limit: number): boolean {
    const [records, read, codes, byValue] = [this.#records, this.#read, this.#codes, this.#byValue];
    const end = Math.min(limit, codes.length);
    let index = this.#position;
    try {
      for (; index < end; index++) {
        const value = read(records[index], index);
        codes[index] = byValue.get(value) ?? this.#codeOf(value, index);
      }
    } catch (error) {
      throw locate(error, `${this.#place} of record ${index}`);
    }
    this.#position = end;
    if (end < codes.length) return false;
    // The encoder is cached for as long as its records, so it frees its look-up tables.
    byValue.clear();
    this.#byIdentity.clear();
    return true;
  }

  #codeOf(value: unknown, index: number): number {
    const key = this.#keying.keyOf(value, index);
    const identity = this.#keying.identityOf(key);
    const code = remember(
      this.#byIdentity,
      identity,
      () => this.#keys.push(identity === null ? null : key) - 1,
    );
    if (typeof value !== 'object' && this.#byValue.size < MAX_CACHED)
      this.#byValue.set(value, code);
    return code;
  }
}
