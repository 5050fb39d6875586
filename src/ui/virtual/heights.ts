import { Virtualizer } from '@tanstack/virtual-core';

const nothing = (): void => {};

/**
 * The height and the offset of every row, measured or guessed. The virtualizer is given no element,
 * since its offsets may exceed what an element can hold.
 */
export class Heights {
  #estimate = 36;
  #count = 0;
  readonly #sizes = new Virtualizer({
    count: 0,
    estimateSize: () => this.#estimate,
    getScrollElement: () => null,
    scrollToFn: nothing,
    observeElementRect: nothing,
    observeElementOffset: nothing,
  });

  constructor() {
    this.#sizes.shouldAdjustScrollPositionOnItemSizeChange = () => false;
  }

  get total(): number {
    return this.#sizes.getTotalSize();
  }

  setCount(count: number): void {
    if (count !== this.#count) this.#sizes.setOptions({ ...this.#sizes.options, count });
    this.#count = count;
  }

  /** Forgets what was measured, and guesses anew. */
  reset(estimate: number): void {
    this.#estimate = estimate;
    this.#sizes.measure();
  }

  /** Past the last row, this is the total. */
  startOf(index: number): number {
    // Asking for the total brings the offsets up to date.
    const { total } = this;
    return index < this.#count ? this.#sizes.measurementsCache[index]!.start : total;
  }

  sizeOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index);
  }

  indexAt(offset: number): number {
    return this.#sizes.getVirtualItemForOffset(offset)?.index ?? 0;
  }

  /** Each change moves all later offsets, so they are made together, and rounding makes none. */
  update(measured: ReadonlyMap<number, number>): void {
    const changed = [...measured].filter(
      ([index, size]) => Math.abs(size - this.sizeOf(index)) > 0.05,
    );
    for (const [index, size] of changed) this.#sizes.resizeItem(index, size);
  }
}
