import type { Grouping } from './groups.js';

/** Records sorted by their cell in a cross table, with a counting sort that keeps input order. */
export class Buckets {
  /** The indexes of the records, bucket by bucket. */
  readonly order: Int32Array;
  /** The place of each record in `order`. */
  readonly places: Int32Array;
  /** Where each bucket starts in `order`, and then the end of the last. */
  readonly starts: Int32Array;
  private readonly width: number;

  constructor(rows: Grouping, cols: Grouping) {
    const count = rows.ids.length;
    this.width = cols.leaves.length;
    const starts = new Int32Array(rows.leaves.length * this.width + 1);
    const places = new Int32Array(count);
    const order = new Int32Array(count);
    for (let index = 0; index < count; index++) {
      starts[this.at(rows.ids[index]!, cols.ids[index]!)]!++;
    }
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket]! += starts[bucket - 1]!;
    // Each entry now holds the end of its bucket. Filling from the back leaves it at the start.
    for (let index = count; index--; ) {
      places[index] = --starts[this.at(rows.ids[index]!, cols.ids[index]!)]!;
      order[places[index]!] = index;
    }
    this.places = places;
    this.order = order;
    this.starts = starts;
  }

  at(row: number, col: number): number {
    return row * this.width + col;
  }
}
