/**
 * Looks for the fewest columns that must give way. Each count has to be rendered to be measured, so
 * it takes growing steps from the count that is shown, and then halves them.
 */
export class CountSearch {
  /** The room that each count needs, for those that were once too wide. */
  readonly #needs = new Map<number, number>();
  /** Of the search under way: the lowest count that fitted, its next step and the most room seen. */
  #fits = Infinity;
  #stride = 1;
  #widest = 0;

  /** Call when the content has changed, so that counts which were too wide are tried again. */
  forget(): void {
    this.#needs.clear();
  }

  /** The count to try next, which is `count` when that is the one. `excess` is what sticks out. */
  next(count: number, most: number, room: number, excess: number): number {
    const needs = this.#needs;
    this.#widest = Math.max(this.#widest, room);
    // A column may take room away by coming back, as through a scroll bar. Then the room that
    // there is without it is too little as well, or it would come and go for ever.
    if (excess) needs.set(count, Math.max(room + excess, this.#widest + 1));
    else for (const other of needs.keys()) if (other >= count) needs.delete(other);
    this.#fits = !excess ? count : this.#fits > count ? this.#fits : Infinity;

    const tooFew = [...needs].flatMap(([other, need]) => (need > room ? other : []));
    const high = Math.min(this.#fits, most);
    const low = Math.min(Math.max(-1, ...tooFew) + 1, high);
    const step = excess ? count + this.#stride : count - this.#stride;
    const next = low <= step && step < high ? step : (low + high) >> 1;
    if (next !== count) this.#stride *= 2;
    else [this.#fits, this.#stride, this.#widest] = [Infinity, 1, 0];
    return next;
  }
}
