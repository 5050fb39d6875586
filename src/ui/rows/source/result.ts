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

export const isSameRange = (a: RowRange, b: RowRange): boolean =>
  a.start === b.start && a.end === b.end;

/**
 * The replies to one query. They are kept with it, so that they are never read under a newer state. A table with
 * pages needs only the latest block.
 */
export class Result {
  readonly key: ResultKey;
  /** By the key of their parent. */
  readonly children = new Map<string, readonly FetchedRecord[]>();
  /** In the order of their rows. */
  blocks: readonly Block[] = [];
  totals: Totals | undefined;
  /** How many rows there are, and how many records, where that is known. */
  rowCount: number | undefined;
  recordCount: number | undefined;
  /** The position after the last row that has been seen. */
  loadedEnd = 0;

  constructor(key: ResultKey) {
    this.key = key;
  }

  has(range: RowRange): boolean {
    return this.blocks.some((block) => isSameRange(block, range));
  }

  add(block: Block, wanted: readonly RowRange[]): void {
    const { start, end, loadedEnd, rowCount } = block;
    this.store(block, rowCount !== undefined && rowCount !== (this.rowCount ?? rowCount), wanted);
    // An empty range ends the result only if it follows a row.
    const isLast = loadedEnd < end && (loadedEnd > start || start === this.loadedEnd);
    const isOutgrown = loadedEnd > start && loadedEnd > this.rowCount!;
    this.rowCount = rowCount ?? (isLast ? loadedEnd : isOutgrown ? undefined : this.rowCount);
    this.recordCount = block.recordCount ?? (this.key.query.groupBy ? undefined : this.rowCount);
    if (loadedEnd > start) this.loadedEnd = Math.max(this.loadedEnd, loadedEnd);
  }

  /** Evicts blocks that are not `wanted`, in a result that keeps several. */
  trim?(wanted: readonly RowRange[], isPaged: boolean): void;

  protected store(block: Block, isNewCount: boolean, _wanted: readonly RowRange[]): void {
    this.blocks = [block];
    this.totals = block.totals ?? (isNewCount ? undefined : this.totals);
  }
}
