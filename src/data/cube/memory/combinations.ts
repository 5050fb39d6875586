import type { CodedColumn } from './coded-column.js';

/** The distinct combinations of some columns' codes, numbered in order of first mention. */
export interface Combinations {
  /** The combination of each item, or -1 for an item that is left out. */
  readonly ids: Int32Array;
  /** The first item of each combination. */
  readonly firsts: Int32Array;
}

/** Up to this many possible combinations are looked up in an array, which is many times faster than a Map. */
const MAX_DENSE = 2 ** 24;

/** `ids` has 0 for each item to include and -1 for the others. It is overwritten. */
export function combine(columns: readonly CodedColumn[], ids: Int32Array): Combinations {
  const first = ids.indexOf(0);
  let firsts: Int32Array = Int32Array.from(first < 0 ? [] : [first]);
  for (const { keys, codes } of columns) {
    const possible = firsts.length * keys.length;
    const found = new Int32Array(Math.min(possible, ids.length));
    const count =
      possible <= MAX_DENSE
        ? splitDense(ids, codes, keys.length, new Int32Array(possible), found)
        : splitSparse(ids, codes, keys.length, found);
    firsts = found.subarray(0, count);
  }
  return { ids, firsts };
}

// These two loops run for each record, so they share no callback. Each fills `firsts`, and returns their number.

/** `table` holds each combination's number plus 1. */
function splitDense(
  ids: Int32Array,
  codes: Int32Array,
  size: number,
  table: Int32Array,
  firsts: Int32Array,
): number {
  let count = 0;
  for (let item = 0; item < ids.length; item++) {
    const id = ids[item]!;
    if (id < 0) continue;
    const slot = id * size + codes[item]!;
    let next = table[slot]!;
    if (next === 0) {
      firsts[count] = item;
      next = table[slot] = ++count;
    }
    ids[item] = next - 1;
  }
  return count;
}

function splitSparse(ids: Int32Array, codes: Int32Array, size: number, firsts: Int32Array): number {
  const table = new Map<number, number>();
  for (let item = 0; item < ids.length; item++) {
    const id = ids[item]!;
    if (id < 0) continue;
    const slot = id * size + codes[item]!;
    let next = table.get(slot);
    if (next === undefined) {
      next = table.size;
      firsts[next] = item;
      table.set(slot, next);
    }
    ids[item] = next;
  }
  return table.size;
}

/** The values at some positions. */
export function gather(values: Int32Array, positions: Int32Array): Int32Array {
  const gathered = new Int32Array(positions.length);
  for (let at = 0; at < positions.length; at++) gathered[at] = values[positions[at]!]!;
  return gathered;
}

/** Lists the items of each of `count` groups, given the group of each item or -1. This is a counting sort. */
export function itemsByGroup(groups: Int32Array, count: number): (group: number) => Int32Array {
  const starts = new Int32Array(count + 1);
  for (let item = 0; item < groups.length; item++) if (groups[item]! >= 0) starts[groups[item]!]!++;
  for (let group = 1; group <= count; group++) starts[group]! += starts[group - 1]!;
  const items = new Int32Array(starts[count]!);
  for (let item = groups.length - 1; item >= 0; item--) {
    if (groups[item]! >= 0) items[--starts[groups[item]!]!] = item;
  }
  return (group) => items.subarray(starts[group], starts[group + 1]);
}
