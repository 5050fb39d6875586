import type { Props } from '../../../core/base/attributes.js';
import type { Totals } from '../totals.js';
import type { RowRange, SourceQuery } from './query.js';
import type { Block, FetchedRecord } from './reply.js';

/** The cache key of a result, with the query that it identifies. */
export interface ResultKey {
  /** Replies can be combined only if they have the same id. */
  readonly id: string;
  /** The same for as long as the same records match, however they are sorted or folded. */
  readonly matchId: string;
  /** Changes with `sourceKey` and with each reload, when all earlier records are out of date. */
  readonly generation: string;
  readonly query: SourceQuery;
  /** The props that shape the groups of that query. */
  readonly grouping: Props;
}

const isSameRange = (a: RowRange, b: RowRange): boolean => a.start === b.start && a.end === b.end;

/** The replies to one query. They are kept with it, so that they are never read under a newer state. */
export class Result {
  readonly key: ResultKey;
  /** By the key of their parent. */
  readonly children = new Map<string, readonly FetchedRecord[]>();
  /** How many rows there are, and how many records, where that is known. */
  rowCount: number | undefined;
  recordCount: number | undefined;
  /** The position after the last row that has been seen. */
  loadedEnd = 0;
  /** Ordered by last use, oldest first (LRU). */
  #blocks: Block[] = [];
  #lastTotals: Totals | undefined;
  /** The wanted ranges that are being fetched again because the count has changed. */
  #refetching: readonly RowRange[] = [];

  constructor(key: ResultKey) {
    this.key = key;
  }

  /** In the order of their rows. */
  get blocks(): Block[] {
    return this.#blocks.toSorted((a, b) => a.start - b.start);
  }

  /** The totals of all blocks. The latest take precedence, and are kept after their block is evicted. */
  get totals(): Totals | undefined {
    const last = this.#lastTotals;
    return last && new Map([...this.#blocks.flatMap(({ totals }) => [...(totals ?? [])]), ...last]);
  }

  has(range: RowRange): boolean {
    return this.#blocks.some((block) => isSameRange(block, range));
  }

  add(block: Block, wanted: readonly RowRange[]): void {
    const { start, end, loadedEnd, rowCount } = block;
    // If the row count has changed, the other blocks no longer line up with this one, and are evicted. A
    // refetched block evicts none, or a count that keeps changing would keep the table loading.
    const isRefetch = this.#refetching.some((range) => isSameRange(range, block));
    this.#refetching = this.#refetching.filter((range) => !isSameRange(range, block));
    if (!isRefetch && rowCount !== undefined && rowCount !== (this.rowCount ?? rowCount)) {
      this.#refetching = wanted.filter((range) => this.has(range));
      this.#blocks = [];
      this.#lastTotals = undefined;
    }
    // An empty range ends the result only if it follows a row.
    const isLast = loadedEnd < end && (loadedEnd > start || start === this.loadedEnd);
    const isOutgrown = loadedEnd > start && loadedEnd > this.rowCount!;
    this.rowCount = rowCount ?? (isLast ? loadedEnd : isOutgrown ? undefined : this.rowCount);
    this.recordCount = block.recordCount ?? (this.key.query.groupBy ? undefined : this.rowCount);
    if (loadedEnd > start) this.loadedEnd = Math.max(this.loadedEnd, loadedEnd);
    this.#lastTotals = block.totals ?? this.#lastTotals;
    this.#blocks = [...this.#blocks.filter((other) => other.start !== start), block];
  }

  /** Keeps the `wanted` blocks, and the most recently used of the others up to `capacity`. */
  trim(wanted: readonly RowRange[], capacity: number): void {
    const isWanted = (block: Block): number =>
      Number(wanted.some((one) => isSameRange(block, one)));
    this.#blocks = this.#blocks
      .toSorted((a, b) => isWanted(a) - isWanted(b))
      .slice(-Math.max(capacity, wanted.length));
  }
}
