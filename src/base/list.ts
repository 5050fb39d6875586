import { isIterable, isObject } from './content.js';
import { fromArrow, isArrow } from './drivers/arrow.js';
import { fail, quote } from './errors.js';
import { checkSlots } from './limits.js';
import { remember } from './remember.js';

const drained = new WeakMap<object, unknown[]>();

/**
 * Any iterable as an array. A generator or an Arrow table is read once and kept, since a render may be
 * repeated. `widthOf` tells how many slots an item takes, so that too many are refused while they
 * are read.
 */
export function toList(
  data: unknown,
  what: string,
  widthOf: (first: unknown) => number = () => 1,
): readonly unknown[] {
  // Only the ends are asked whether they are Arrow's, so that a plain array needs no loop.
  if (Array.isArray(data) && !isArrow(data[0]) && !isArrow(data.at(-1))) {
    checkSlots(data.length, 1);
    return data;
  }
  if (!isIterable(data)) {
    fail('invalid-value', `${what} must be a list or another iterable, not ${quote(data)}.`);
  }
  const read = (): unknown[] => {
    const items: unknown[] = [];
    let width = 0;
    for (const given of data) {
      for (const item of fromArrow(given)) {
        width ||= widthOf(item) || 1;
        checkSlots(items.push(item), width);
      }
    }
    return items;
  };
  return 'next' in data || 'batches' in data ? remember(drained, data, read) : read();
}

export function checkRecord(record: unknown, index: number): void {
  if (!isObject(record) || record instanceof Map) {
    fail(
      'invalid-value',
      `Record ${index} is ${record instanceof Map ? 'a Map' : quote(record)}. Each record must be an object with fields; use fromRows for plain values.`,
    );
  }
}

export function toRecords(
  data: unknown,
  what: string,
  widthOf?: (first: unknown) => number,
): readonly never[] {
  const records = toList(data, what, widthOf);
  for (let index = 0; index < records.length; index++) checkRecord(records[index], index);
  return records as never[];
}
