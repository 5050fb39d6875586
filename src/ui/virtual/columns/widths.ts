import { bisect } from '../../../core/base/bisect.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';

/** A column's width until one has been measured. */
const GUESS = 80;

/** The width and the offset of every column, measured or guessed. A width outlasts its neighbours. */
export class ColumnWidths {
  #cols: readonly Col[] = [];
  readonly #byKey = new Map<string, number>();
  #widths: (number | undefined)[] = [];
  #starts = new Float64Array(1);
  /** From this column on, `#starts` is out of date. */
  #changed = 0;
  #guess = GUESS;
  /** The `border-spacing` that follows each column. */
  #spacing = 0;

  setCols(cols: readonly Col[]): void {
    this.#cols = cols;
    this.#widths = cols.map((col) => this.#byKey.get(keyOf(col)));
    this.#starts = new Float64Array(cols.length + 1);
    this.#changed = 0;
  }

  get isBlank(): boolean {
    return !this.#byKey.size;
  }

  forget(): void {
    this.#byKey.clear();
    this.setCols(this.#cols);
  }

  guess(width: number, spacing: number): void {
    this.#guess = width;
    this.#spacing = spacing;
    this.#changed = 0;
  }

  /** Undefined if the column has not been measured. */
  get(index: number): number | undefined {
    return this.#widths[index];
  }

  set(index: number, width: number): void {
    this.#widths[index] = width;
    this.#byKey.set(keyOf(this.#cols[index]!), width);
    this.#changed = Math.min(this.#changed, index);
  }

  /** Past the last column, this is the total. */
  startOf(index: number): number {
    const starts = this.#starts;
    for (; this.#changed < index; this.#changed++) {
      const at = this.#changed;
      starts[at + 1] = starts[at]! + (this.#widths[at] ?? this.#guess) + this.#spacing;
    }
    return starts[index]!;
  }

  indexAt(offset: number): number {
    return bisect(0, this.#cols.length - 1, (at) => this.startOf(at + 1) > offset);
  }
}
