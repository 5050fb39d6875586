import { countChildren } from '../../core/grid/lines.js';
import { sliceOf } from '../../core/grid/lists.js';
import type { Col, Row, Run, Source, Writable } from '../../core/grid/model.js';

/** What the rows of one list of records share. */
export interface RecordSet {
  readonly records: readonly unknown[];
  readonly source: Source;
  /** The ordinal of the first record. */
  readonly first: number;
  /** The `rowKey` of each record. Without them, rows are named by their ordinals. */
  readonly keys: readonly (string | number)[] | undefined;
  /** The rows that have been looked at, by the index of their record. */
  readonly rows: (Writable<Row> | undefined)[];
}

export const readField = (row: Row, col: Col): unknown => col.field?.(row.data, row.ordinal!);

export function recordRow(
  name: string,
  parent: Row,
  index: number,
  data: unknown,
  source: Source,
  ordinal: number,
): Row {
  // One literal, so that all records' rows have one shape and the row loop stays quick.
  return { name, parent, children: undefined, index, size: 1, data, source, ordinal };
}

/** The records of one group. Each costs a few bytes until its row is asked for. */
export class RecordRun implements Run<Row> {
  readonly length: number;
  readonly after: number;
  #start = 0;
  #touched = false;
  readonly #set: RecordSet;
  readonly #parent: Row;
  /** The index of each of its records. Without them, it has all records. */
  readonly #indexes: Int32Array | undefined;
  #positions: Map<string, number> | undefined;
  #numbered: boolean | undefined;

  constructor(set: RecordSet, parent: Row, indexes: Int32Array | undefined) {
    this.length = (indexes ?? set.records).length;
    this.after = countChildren(parent);
    this.#set = set;
    this.#parent = parent;
    this.#indexes = indexes;
  }

  set start(start: number) {
    this.#start = start;
    // Rows that were made before the axis was numbered have to be told.
    for (let at = 0; this.#touched && at < this.length; at++) {
      const row = this.#set.rows[this.indexAt(at)];
      if (row) row.index = start + at;
    }
  }

  at(position: number): Row | undefined {
    if (position >= this.length) return undefined;
    const { records, rows, source, first } = this.#set;
    const index = this.indexAt(position);
    this.#touched = true;
    rows[index] ??= recordRow(
      `${this.keyAt(position)}`,
      this.#parent,
      this.#start + position,
      records[index],
      source,
      first + index,
    );
    return rows[index];
  }

  slice(start?: number, end?: number): Row[] {
    return sliceOf(this, start, end);
  }

  find(name: string): Row | undefined {
    // Each subtotal asks whether its name is free, which must not cost an index of all records.
    this.#numbered ??= this.#every((at) => typeof this.keyAt(at) === 'number');
    if (this.#numbered && Number.isNaN(Number(name))) return undefined;
    this.#positions ??= new Map(
      Array.from({ length: this.length }, (_, at) => [`${this.keyAt(at)}`, at]),
    );
    const position = this.#positions.get(name);
    return position === undefined ? undefined : this.at(position);
  }

  /** The position of the first record whose key an earlier one has, or -1. */
  firstRepeat(): number {
    // Rising numbers are the usual keys, and need no set.
    const rises = (at: number): boolean =>
      typeof this.keyAt(at) === 'number' && (!at || this.keyAt(at) > this.keyAt(at - 1));
    if (this.#every(rises)) return -1;
    const seen = new Set<string>();
    return this.#every((at) => seen.add(`${this.keyAt(at)}`).size > at) ? -1 : seen.size;
  }

  indexAt(position: number): number {
    return this.#indexes?.[position] ?? position;
  }

  keyAt(position: number): string | number {
    const index = this.indexAt(position);
    return this.#set.keys?.[index] ?? this.#set.first + index;
  }

  #every(test: (position: number) => boolean): boolean {
    for (let at = 0; at < this.length; at++) if (!test(at)) return false;
    return true;
  }
}
