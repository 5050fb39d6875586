import type { Row } from '../../../core/grid/model.js';
import type { Page } from '../row-model.js';
import { fillGaps } from './placeholders.js';
import type { RowRange } from './query.js';
import type { Result } from './result.js';
import type { SourceGridBuilder } from './source-grid-builder.js';
import { VirtualResult } from './virtual-result.js';

export const BLOCK_SIZE = 100;
/** A block is fetched when the reader is this many rows from it. */
const PREFETCH_ROWS = 20;
/** After a jump of the scroll bar, fetching is debounced by this many milliseconds. */
const JUMP_DELAY = 120;

/** Tracks which blocks are in or near the viewport of a virtual table. */
export class VisibleBlocks {
  readonly Result: typeof Result = VirtualResult;
  readonly #onChange: () => void;
  #first = 0;
  #last = 0;
  #topRow = 0;
  #order: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The blocks to load, out of `count` rows. A change of `order` resets to the top, as the table does. */
  ranges(order: string, count = Infinity): RowRange[] {
    const lastBlock = order === this.#order ? Math.max(Math.ceil(count / BLOCK_SIZE) - 1, 0) : 0;
    const [first, last] = [Math.min(this.#first, lastBlock), Math.min(this.#last, lastBlock)];
    return Array.from({ length: last - first + 1 }, (_, at) => ({
      start: (first + at) * BLOCK_SIZE,
      end: (first + at + 1) * BLOCK_SIZE,
    }));
  }

  /** Call when a render with this `order` is committed. */
  commit(order: string): void {
    if (order === this.#order) return;
    if (this.#order !== undefined) this.stop();
    [this.#order, this.#first, this.#last] = [order, 0, 0];
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** A page with placeholders for all the rows that are not loaded, which fetches as it is scrolled. */
  fill(page: Page, result: Result, builder: SourceGridBuilder, loadingText: string): Page {
    const { blocks, rowCount, loadedEnd } = result;
    // Without a count, a few placeholders let the reader scroll on.
    const count = rowCount ?? (loadedEnd && loadedEnd + PREFETCH_ROWS / 4);
    // The children of a record have no position on the server.
    const positionOf = (row: Row): number | undefined => {
      if (row.source) return builder.records.get(row.data)?.position;
      const group = builder.groupOf(row.parent!);
      return group && group.start + (result.key.query.groupRows?.above ? 0 : group.size - 1);
    };
    const { grid, positionAt } = fillGaps(page.grid, blocks, count, positionOf, loadingText);
    return {
      ...page,
      grid,
      loaded: grid,
      spanOf: (from, to) => [from, to, rowCount],
      onScroll: (first, last) => this.#scrolledTo(positionAt(first), positionAt(last)),
    };
  }

  /** Takes the positions of the first and the last rendered row. */
  #scrolledTo(top: number, bottom: number): void {
    const first = Math.floor(Math.max(top - PREFETCH_ROWS, 0) / BLOCK_SIZE);
    const last = Math.floor((bottom + PREFETCH_ROWS) / BLOCK_SIZE);
    const step = Math.abs(top - this.#topRow);
    this.#topRow = top;
    this.stop();
    if (first === this.#first && last === this.#last) return;
    const isNear = step <= 2 * PREFETCH_ROWS && first <= this.#last && last >= this.#first;
    this.#timer = setTimeout(
      () => {
        [this.#first, this.#last] = [first, last];
        this.#onChange();
      },
      isNear ? 0 : JUMP_DELAY,
    );
  }
}
