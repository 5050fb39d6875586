import type { Totals } from '../totals.js';
import type { RowRange } from './query.js';
import type { Block } from './reply.js';
import { isSameRange, Result } from './result.js';

/** How many blocks are kept. */
const CAPACITY = 20;

/** The result of a virtual table, which keeps the blocks that were last near its viewport. */
export class VirtualResult extends Result {
  /** Ordered by last use, oldest first (LRU). */
  #recent: readonly Block[] = [];
  #lastTotals: Totals | undefined;
  /** The wanted ranges that are being fetched again because the count has changed. */
  #refetching: readonly RowRange[] = [];

  override trim(wanted: readonly RowRange[], isPaged: boolean): void {
    const isWanted = (block: Block): number =>
      Number(wanted.some((one) => isSameRange(block, one)));
    const count = Math.max(isPaged ? 1 : CAPACITY, wanted.length);
    this.#keep(this.#recent.toSorted((a, b) => isWanted(a) - isWanted(b)).slice(-count));
  }

  protected override store(block: Block, isNewCount: boolean, wanted: readonly RowRange[]): void {
    // If the row count has changed, the other blocks no longer line up with this one, and are evicted. A
    // refetched block evicts none, or a count that keeps changing would keep the table loading.
    const isRefetch = this.#refetching.some((range) => isSameRange(range, block));
    this.#refetching = this.#refetching.filter((range) => !isSameRange(range, block));
    if (isNewCount && !isRefetch) {
      this.#refetching = wanted.filter((range) => this.has(range));
      this.#recent = [];
      this.#lastTotals = undefined;
    }
    this.#lastTotals = block.totals ?? this.#lastTotals;
    this.#keep([...this.#recent.filter(({ start }) => start !== block.start), block]);
  }

  #keep(recent: readonly Block[]): void {
    const last = this.#lastTotals;
    this.#recent = recent;
    this.blocks = recent.toSorted((a, b) => a.start - b.start);
    // The latest totals take precedence, and are kept after their block is evicted.
    this.totals =
      last && new Map([...recent.flatMap(({ totals }) => [...(totals ?? [])]), ...last]);
  }
}
