import { remember } from '../../core/base/remember.js';
import { identityOf } from '../../core/values/value.js';

/** A trie of the keys that rows of aggregates have on one axis. Each prefix gets a numeric id. */
export class KeyTree {
  /** For each id, the ids of its prefixes by length: the root (0) first, and the id itself last. */
  readonly #paths: (readonly number[])[] = [[0]];
  readonly #children: Map<unknown, number>[] = [];

  get size(): number {
    return this.#paths.length;
  }

  add(keys: readonly unknown[]): readonly number[] {
    let id = 0;
    for (const key of keys) {
      const path = this.#paths[id]!;
      this.#children[id] ??= new Map();
      id = remember(
        this.#children[id]!,
        identityOf(key),
        () => this.#paths.push([...path, this.size]) - 1,
      );
    }
    return this.#paths[id]!;
  }
}
