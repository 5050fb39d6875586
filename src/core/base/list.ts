import { isIterable, isObject } from './content.js';
import { fromArrow, isArrow, isFlechette } from './drivers/arrow.js';
import { fail, quote } from './errors.js';
import { checkSlots } from './limits.js';
import { remember } from './remember.js';

type WidthOf = (first: unknown) => number;

/** Converts an Arrow row or batch to plain records. */
export type Unpack = (item: unknown) => Iterable<unknown>;

const cachedItems = new WeakMap<object, unknown[]>();

/**
 * Any iterable as an array. A generator or an Arrow table is read once and cached, since a render may be
 * repeated. `widthOf` returns the slots per item, so that the slot limit is enforced while reading.
 */
export function readIterable(
  data: unknown,
  what: string,
  widthOf: WidthOf = () => 1,
  unpack?: Unpack,
): readonly unknown[] {
  // Only the first and last items are tested for Arrow, so that a plain array needs no loop.
  if (Array.isArray(data) && !(unpack && (isArrow(data[0]) || isArrow(data.at(-1))))) {
    checkSlots(data.length, 1);
    return data;
  }
  if (!isIterable(data)) {
    fail('invalid-value', `${what} must be a list or another iterable, not ${quote(data)}.`);
  }
  const read = (): unknown[] => {
    const items: unknown[] = [];
    let width = 0;
    for (const given of unpack && isFlechette(data) ? [data] : data) {
      for (const item of unpack && isArrow(given) ? unpack(given) : [given]) {
        width ||= widthOf(item) || 1;
        checkSlots(items.push(item), width);
      }
    }
    return items;
  };
  return 'next' in data || 'batches' in data || isFlechette(data)
    ? remember(cachedItems, data, read)
    : read();
}

export function checkRecord(record: unknown, index: number): void {
  if (!isObject(record) || record instanceof Map) {
    fail(
      'invalid-value',
      `Record ${index} is ${record instanceof Map ? 'a Map' : quote(record)}. Each record must be an object with fields; use fromRows for plain values.`,
    );
  }
}

export function readRecords(
  data: unknown,
  what: string,
  widthOf: WidthOf | undefined,
  unpack: Unpack,
): readonly unknown[] {
  const records = readIterable(data, what, widthOf, unpack);
  for (let index = 0; index < records.length; index++) checkRecord(records[index], index);
  return records;
}

// The data functions always read Arrow. A lean table does so only with that feature.

export const toList = (data: unknown, what: string, widthOf?: WidthOf): readonly unknown[] =>
  readIterable(data, what, widthOf, fromArrow);

export const toRecords = (data: unknown, what: string): readonly unknown[] =>
  readRecords(data, what, undefined, fromArrow);
