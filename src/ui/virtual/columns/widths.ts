import { bisect } from '../../../core/base/bisect.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';

/** The estimated width of a column, until any has been measured. */
const DEFAULT_WIDTH = 80;

/** The width and offset of every column, measured or estimated. Widths are cached by key across grids. */
export class ColumnWidths {
  #cols: readonly Col[] = [];
  readonly #byKey = new Map<string, number>();
  #widths: (number | undefined)[] = [];
  #starts = new Float64Array(1);
  /** From this column on, `#starts` is out of date. */
  #staleFrom = 0;
  #estimate = DEFAULT_WIDTH;
  /** The `border-spacing` that follows each column. */
  #spacing = 0;

  setCols(cols: readonly Col[]): void {
    this.#cols = cols;
    this.#widths = cols.map((col) => this.#byKey.get(keyOf(col)));
    this.#starts = new Float64Array(cols.length + 1);
    this.#staleFrom = 0;
  }

  get isUnmeasured(): boolean {
    return !this.#byKey.size;
  }

  forget(): void {
    this.#byKey.clear();
    this.setCols(this.#cols);
  }

  setEstimate(width: number, spacing: number): void {
    this.#estimate = width;
    this.#spacing = spacing;
    this.#staleFrom = 0;
  }

  /** Undefined if the column has not been measured. */
  get(index: number): number | undefined {
    return this.#widths[index];
  }

  set(index: number, width: number): void {
    this.#widths[index] = width;
    this.#byKey.set(keyOf(this.#cols[index]!), width);
    this.#staleFrom = Math.min(this.#staleFrom, index);
  }

  /** Past the last column, this is the total. */
  startOf(index: number): number {
    const starts = this.#starts;
    for (; this.#staleFrom < index; this.#staleFrom++) {
      const at = this.#staleFrom;
      starts[at + 1] = starts[at]! + (this.#widths[at] ?? this.#estimate) + this.#spacing;
    }
    return starts[index]!;
  }

  indexAt(offset: number): number {
    return bisect(0, this.#cols.length - 1, (at) => this.startOf(at + 1) > offset);
  }
}
