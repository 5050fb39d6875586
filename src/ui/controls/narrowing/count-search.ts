/**
 * Finds the fewest columns that must collapse. Each count has to be rendered to be measured, so this
 * is an exponential search from the current count, followed by a binary search.
 */
export class CountSearch {
  /** For each count that has overflowed, the width that it needs. */
  readonly #requiredWidths = new Map<number, number>();
  /** For the current search: the lowest count that fitted, the next step, and the largest available width. */
  #lowestFit = Infinity;
  #stride = 1;
  #maxAvailable = 0;

  /** Call when the content has changed, so that counts which were too wide are tried again. */
  forget(): void {
    this.#requiredWidths.clear();
  }

  /** The count to try next, or `count` itself once the search has ended. The widths are in pixels. */
  next(count: number, maxCount: number, available: number, overflow: number): number {
    const requiredWidths = this.#requiredWidths;
    this.#maxAvailable = Math.max(this.#maxAvailable, available);
    // Restoring a column may reduce the available width, as by adding a scroll bar. The width that was
    // available without it must then count as too small too, or the search would oscillate.
    if (overflow) requiredWidths.set(count, Math.max(available + overflow, this.#maxAvailable + 1));
    else
      for (const other of requiredWidths.keys()) if (other >= count) requiredWidths.delete(other);
    this.#lowestFit = !overflow ? count : this.#lowestFit > count ? this.#lowestFit : Infinity;

    const tooFew = [...requiredWidths].flatMap(([other, required]) =>
      required > available ? other : [],
    );
    const high = Math.min(this.#lowestFit, maxCount);
    const low = Math.min(Math.max(-1, ...tooFew) + 1, high);
    const step = overflow ? count + this.#stride : count - this.#stride;
    const next = low <= step && step < high ? step : (low + high) >> 1;
    if (next !== count) this.#stride *= 2;
    else [this.#lowestFit, this.#stride, this.#maxAvailable] = [Infinity, 1, 0];
    return next;
  }
}
