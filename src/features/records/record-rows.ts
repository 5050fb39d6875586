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
  /** The rows that have been created so far, by the index of their record. */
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
  // A single object literal gives all record rows one hidden class, which keeps the row loop fast.
  return { name, parent, children: undefined, index, size: 1, data, source, ordinal };
}

/** The records of one group, as a lazy list of rows. A record costs a few bytes until its row is read. */
export class RecordRun implements Run<Row> {
  readonly length: number;
  readonly after: number;
  #start = 0;
  #hasCreatedRows = false;
  readonly #set: RecordSet;
  readonly #parent: Row;
  /** The indexes of the run's records in the set. Undefined if the run has all records. */
  readonly #indexes: Int32Array | undefined;
  #positions: Map<string, number> | undefined;
  #hasNumericKeys: boolean | undefined;

  constructor(set: RecordSet, parent: Row, indexes: Int32Array | undefined) {
    this.length = (indexes ?? set.records).length;
    this.after = countChildren(parent);
    this.#set = set;
    this.#parent = parent;
    this.#indexes = indexes;
  }

  set start(start: number) {
    this.#start = start;
    // Update the rows that were created before the axis was numbered.
    for (let at = 0; this.#hasCreatedRows && at < this.length; at++) {
      const row = this.#set.rows[this.#indexAt(at)];
      if (row) row.index = start + at;
    }
  }

  at(position: number): Row | undefined {
    if (position >= this.length) return undefined;
    const { records, rows, source, first } = this.#set;
    const index = this.#indexAt(position);
    this.#hasCreatedRows = true;
    rows[index] ??= recordRow(
      `${this.#keyAt(position)}`,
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
    // Each subtotal checks that its name is unused. With numeric keys, answer that without indexing
    // the records.
    this.#hasNumericKeys ??= this.#every((at) => typeof this.#keyAt(at) === 'number');
    if (this.#hasNumericKeys && Number.isNaN(Number(name))) return undefined;
    this.#positions ??= new Map(
      Array.from({ length: this.length }, (_, at) => [`${this.#keyAt(at)}`, at]),
    );
    const position = this.#positions.get(name);
    return position === undefined ? undefined : this.at(position);
  }

  /** The position of the first record with a duplicate key, or -1. */
  firstRepeat(): number {
    // Fast path: keys are usually ascending numbers, which need no set.
    const isAscending = (at: number): boolean =>
      typeof this.#keyAt(at) === 'number' && (!at || this.#keyAt(at) > this.#keyAt(at - 1));
    if (this.#every(isAscending)) return -1;
    const seen = new Set<string>();
    return this.#every((at) => seen.add(`${this.#keyAt(at)}`).size > at) ? -1 : seen.size;
  }

  #indexAt(position: number): number {
    return this.#indexes?.[position] ?? position;
  }

  #keyAt(position: number): string | number {
    const index = this.#indexAt(position);
    return this.#set.keys?.[index] ?? this.#set.first + index;
  }

  #every(test: (position: number) => boolean): boolean {
    for (let at = 0; at < this.length; at++) if (!test(at)) return false;
    return true;
  }
}
