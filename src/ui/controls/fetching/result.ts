import type { AnyRecord } from '../../../core/options/types.js';
import type { SourceReply } from '../../../server/protocol/protocol.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Block extends Range {
  readonly reply: SourceReply;
}

/** What has come of the result of one query. */
export class Result {
  readonly key: string;
  /** The same for all results of the same records, however they are sorted or folded. */
  readonly matchKey: string;
  /** The one that was wanted longest ago is first. */
  #blocks: Block[] = [];
  /** By the key of their parent. */
  readonly children = new Map<string, readonly AnyRecord[]>();
  /** How many rows there are, and how many records, where that is known. */
  rowCount: number | undefined;
  count: number | undefined;
  /** The end of the last row that has been seen. */
  reach = 0;
  #totals: SourceReply['totals'];

  constructor(key = '', matchKey = '') {
    this.matchKey = matchKey;
    this.key = key;
  }

  /** In the order of their rows. */
  get blocks(): Block[] {
    return this.#blocks.toSorted((a, b) => a.start - b.start);
  }

  /** The latest are last, and so win. Those of all records outlast their block. */
  get totals(): SourceReply['totals'] {
    const own = this.#blocks.flatMap(({ reply }) => reply.totals ?? []);
    return this.#totals && [...own, ...this.#totals];
  }

  has({ start, end }: Range): boolean {
    return this.#blocks.some((block) => block.start === start && block.end === end);
  }

  add(block: Block): void {
    const { start, end, reply } = block;
    const told = (reply.groups ? reply.rowCount : reply.count) ?? undefined;
    const ends = reply.groups?.map((group) => Math.min(group.start + group.size, end));
    const reach = ends ? Math.max(start, ...ends) : start + reply.records.length;
    // Rows have come or gone on the server, so the other blocks no longer line up with this one.
    if (told !== undefined && told !== (this.rowCount ?? told)) {
      this.#blocks = [];
      this.#totals = undefined;
    }
    // An empty range ends the result only if it follows a row.
    const isLast = reach < end && (reach > start || start === this.reach);
    this.rowCount = told ?? (isLast ? reach : this.rowCount);
    this.count = reply.count ?? (reply.groups ? undefined : this.rowCount);
    if (reach > start) this.reach = Math.max(this.reach, reach);
    this.#totals = reply.totals ?? this.#totals;
    this.#blocks.push(block);
  }

  /** Keeps the `wanted` blocks, and of the others those that were wanted last. */
  trim(wanted: readonly Range[], capacity: number): void {
    const isWanted = ({ start, end }: Block): number =>
      Number(wanted.some((range) => range.start === start && range.end === end));
    this.#blocks = this.#blocks
      .toSorted((a, b) => isWanted(a) - isWanted(b))
      .slice(-Math.max(capacity, wanted.length));
  }
}
