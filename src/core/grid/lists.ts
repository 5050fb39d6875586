import { bisect } from '../base/bisect.js';
import { perObject } from '../base/per-object.js';
import type { List } from './model.js';

/** Part of a list, through its `at`. */
export function sliceOf<Item>(list: List<Item>, start = 0, end = list.length): Item[] {
  const items = new Array<Item>(Math.max(Math.min(end, list.length) - start, 0));
  for (let at = 0; at < items.length; at++) items[at] = list.at(start + at)!;
  return items;
}

const partAt = (starts: readonly number[], position: number): number =>
  bisect(0, starts.length - 1, (part) => starts[part + 1]! > position);

/** The leaves of an axis that has runs of records, concatenated without creating their rows. */
export class JoinedList<Leaf> implements List<Leaf> {
  readonly parts: List<Leaf>[] = [];
  length = 0;
  readonly #starts: number[] = [];
  /** The part that was read last. Rows are mostly read in order. */
  #last = 0;

  add(part: List<Leaf>): void {
    if (!part.length) return;
    this.parts.push(part);
    this.#starts.push(this.length);
    this.length += part.length;
  }

  at(given: number): Leaf | undefined {
    const position = given < 0 ? given + this.length : given;
    const starts = this.#starts;
    if (position < starts[this.#last]! || position >= starts[this.#last + 1]!) {
      this.#last = partAt(starts, position);
    }
    return position < 0 ? undefined : this.parts[this.#last]?.at(position - starts[this.#last]!);
  }

  slice(start?: number, end?: number): Leaf[] {
    return sliceOf(this, start, end);
  }
}

/**
 * Memoizes `compute` per list. Lists of leaves are immutable, so a result stays valid for the life of its
 * list, and all pages and windows of a long table share the work.
 */
export const perList: <Leaf, Result>(
  compute: (leaves: List<Leaf>) => Result,
) => (leaves: List<Leaf>) => Result = perObject;

const copyOf = perList((list: List<unknown>) => list.slice());

/** All leaves of a list, for code that has to look at each one. */
export const toArray = <Leaf>(list: List<Leaf>): readonly Leaf[] =>
  Array.isArray(list) ? list : (copyOf(list) as Leaf[]);

/** The leaves of a list, with only the first of each run, since a run's records differ only in data. */
export const distinctLeaves = <Leaf>(list: List<Leaf>): readonly Leaf[] =>
  list instanceof JoinedList
    ? list.parts.flatMap((part) => (Array.isArray(part) ? part : part.at(0)))
    : toArray(list);

/** Unlike `at`, this does not count a negative position from the end. */
export const itemAt = <Item>(list: List<Item>, position: number): Item | undefined =>
  position >= 0 && Number.isInteger(position) ? list.at(position) : undefined;
