import { bisect } from '../../../core/base/bisect.js';

/** A change of less than this many pixels is rounding. */
const TOLERANCE = 0.05;

/**
 * The height and the offset of every row. Only the rows that were measured to differ from the estimate
 * are stored, so a billion rows cost no more than a hundred.
 */
export class Heights {
  #estimate = 36;
  #count = 0;
  /** The sorted indexes of the stored rows. `#extras` has how much taller than the estimate each is. */
  #indexes: number[] = [];
  #extras: number[] = [];
  /** Prefix sums of `#extras`, extended lazily. */
  #sums: number[] = [0];

  get total(): number {
    return this.startOf(this.#count);
  }

  setCount(count: number): void {
    this.#count = count;
  }

  /** Discards all measurements, and sets a new estimate. */
  reset(estimate: number): void {
    [this.#estimate, this.#indexes, this.#extras, this.#sums] = [estimate, [], [], [0]];
  }

  /** Past the last row, this is the total. */
  startOf(given: number): number {
    const index = Math.min(given, this.#count);
    const [sums, position] = [this.#sums, this.#positionOf(index)];
    while (sums.length <= position) sums.push(sums.at(-1)! + this.#extras[sums.length - 1]!);
    return index * this.#estimate + sums[position]!;
  }

  sizeOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index);
  }

  indexAt(offset: number): number {
    return bisect(0, Math.max(this.#count - 1, 0), (index) => this.startOf(index + 1) > offset);
  }

  update(measured: ReadonlyMap<number, number>): void {
    for (const [index, size] of measured) {
      const position = this.#positionOf(index);
      const isKnown = this.#indexes[position] === index;
      const extra = size - this.#estimate;
      if (Math.abs(extra - (isKnown ? this.#extras[position]! : 0)) <= TOLERANCE) continue;
      this.#indexes.splice(position, Number(isKnown), index);
      this.#extras.splice(position, Number(isKnown), extra);
      this.#sums.length = Math.min(this.#sums.length, position + 1);
    }
  }

  #positionOf(index: number): number {
    return bisect(0, this.#indexes.length, (position) => this.#indexes[position]! >= index);
  }
}
