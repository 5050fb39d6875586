import type { Range } from './result.js';

/** The rows in a block, and the blocks that are kept. */
export const BLOCK = 100;
export const CAPACITY = 20;
/** A block is fetched when the reader is this many rows from it. */
export const AHEAD = 20;
/** After a jump, the scroll bar must rest for this many milliseconds. */
const REST = 120;

/** The blocks that the reader of a virtual table is at. */
export class Sight {
  #first = 0;
  #last = 0;
  #from = 0;
  #order: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** The blocks among `count` rows. Another `order` starts at the top, as the table does. */
  ranges(order: string, count = Infinity): Range[] {
    if (order !== this.#order) {
      clearTimeout(this.#timer);
      [this.#order, this.#first, this.#last] = [order, 0, 0];
    }
    const last = Math.min(this.#last, Math.max(Math.ceil(count / BLOCK) - 1, 0));
    const first = Math.min(this.#first, last);
    return Array.from({ length: last - first + 1 }, (_, at) => ({
      start: (first + at) * BLOCK,
      end: (first + at + 1) * BLOCK,
    }));
  }

  /** Hears of the places of the first and the last row in sight. */
  see(from: number, to: number, redraw: () => void): void {
    const first = Math.floor(Math.max(from - AHEAD, 0) / BLOCK);
    const last = Math.floor((to + AHEAD) / BLOCK);
    const step = Math.abs(from - this.#from);
    this.#from = from;
    clearTimeout(this.#timer);
    if (first === this.#first && last === this.#last) return;
    const isNear = step <= 2 * AHEAD && first <= this.#last && last >= this.#first;
    this.#timer = setTimeout(
      () => {
        [this.#first, this.#last] = [first, last];
        redraw();
      },
      isNear ? 0 : REST,
    );
  }
}
