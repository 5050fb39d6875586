import { checkSlots } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { chainOf, leavesOf } from '../../core/grid/lines.js';
import { perList } from '../../core/grid/lists.js';
import type { Col, Line, List, Row, Source, Total, Writable } from '../../core/grid/model.js';
import type { Grouping } from '../../features/records/groups.js';
import type { BucketResults } from './bucket-aggregates.js';
import type { Measure } from './measure.js';
import { toTotal } from './show-as.js';

/** A measure with its values in the buckets of one pivot. */
interface AggregatedMeasure {
  readonly measure: Measure;
  readonly results: BucketResults;
  readonly total: Total;
}

/** The values of a pivot. Each pair of a row key and a column key has a bucket of records. */
export class CrossTable {
  readonly #records: readonly unknown[];
  readonly #width: number;
  /** The bucket of each record. */
  readonly #buckets: Int32Array;
  readonly #measures: readonly AggregatedMeasure[];
  /** The group id of each line that is not a total. */
  readonly #ids: Map<Line | undefined, number>;
  /** The measure of each line on the axis that holds the values. */
  readonly #measureOf = new Map<Line, AggregatedMeasure>();
  /** The lines that were added below a key, one for each measure. */
  readonly #added = new Set<Line>();
  /** Caches the group ids of a list of lines, by measure. The key `undefined` means any measure. */
  readonly #idLists = perList((_: List<Line>) => new Map<Measure | undefined, number[]>());

  constructor(
    records: readonly unknown[],
    byRow: Grouping,
    byCol: Grouping,
    measures: readonly Measure[],
    locale: string,
  ) {
    const width = byCol.leaves.length;
    this.#records = records;
    this.#width = width;
    this.#buckets = toBucketIds(byRow.ids, byCol.ids, width);
    this.#ids = new Map([...byRow.leaves, ...byCol.leaves].map(({ line, id }) => [line, id]));
    const keyLineOf = <L extends Line>(line: L): L => (this.#added.has(line) ? line.parent! : line);
    const depthOf = (line: Line | undefined, { groupers }: Grouping): number =>
      line ? Math.min(chainOf(line).length, groupers.length) : 0;
    this.#measures = measures.map((measure) => {
      const results = measure.aggregateBuckets(this.#buckets, byRow.leaves.length * width);
      const total = toTotal(measure, {
        axes: [byRow, byCol],
        locale,
        keyLineOf,
        counts: (line) => this.#isCounted(line, measure),
        read: (rows, cols, row, col) =>
          results.result(this.#bucketsIn(rows, cols, measure), [
            depthOf(row, byRow),
            depthOf(col, byCol),
          ]),
      });
      return { measure, results, total };
    });
  }

  /** Adds a line for each measure below each key. With a single measure, the key's own line is used. */
  addValues(keys: readonly Line[]): void {
    for (const aggregated of this.#measures) {
      const { name, label } = aggregated.measure;
      for (const key of keys) {
        const line = this.#measures.length > 1 || !key.parent ? addUniqueLine(key, name) : key;
        this.#measureOf.set(line, aggregated);
        if (line === key) continue;
        Object.assign(line, { label, totalOf: key.totalOf, pinned: true });
        this.#added.add(line);
        if (this.#ids.has(key)) this.#ids.set(line, this.#ids.get(key)!);
      }
    }
  }

  fill(section: SectionDraft, cols: readonly Writable<Col>[]): void {
    const rows: Writable<Row>[] = leavesOf<Row>(section.rows.root);
    checkSlots(rows.length, cols.length);
    const measures = cols.map((col, index) => {
      const aggregated = this.#measureOf.get(col);
      col.listIndex = index;
      col.format = aggregated?.measure.format;
      col.priority = (aggregated ?? this.#measures[0]!).measure.priority;
      col.total = (aggregated ?? this.#measures[0]!).total;
      col.holdsAmounts = (aggregated ? [aggregated] : this.#measures).every(
        ({ measure }) => measure.givesAmounts,
      );
      return aggregated;
    });
    const colIds = cols.map((col) => this.#ids.get(col)!);
    for (const row of rows) {
      const rowMeasure = this.#measureOf.get(row);
      const format = rowMeasure?.measure.format;
      const first = this.#ids.get(row)! * this.#width;
      const values = cols.map((col, x) => {
        const { results, total } = rowMeasure ?? measures[x]!;
        // A total or a share depends on the other lines, so it is computed when it is shown.
        const isLive = row.totalOf ?? col.totalOf ?? total.isDerived;
        if (isLive) section.cells.push({ row, col, format, total });
        else if (format !== undefined) section.cells.push({ row, col, format, fromSource: true });
        return isLive ? undefined : results.result([first + colIds[x]!]);
      });
      const recordsIn: Source['recordsIn'] = (inRows, inCols) =>
        this.#recordsIn(inRows, inCols, rowMeasure?.measure);
      row.source = { read: (_, col) => values[col.listIndex!], recordsIn };
    }
  }

  #recordsIn(rows: readonly Row[], cols: readonly Col[], measure?: Measure): unknown[] {
    const buckets = new Set(this.#bucketsIn(rows, cols, measure));
    return this.#records.filter((_, index) => buckets.has(this.#buckets[index]!));
  }

  #bucketsIn(rows: readonly Row[], cols: readonly Col[], measure?: Measure): number[] {
    const [rowIds, colIds] = [this.#idsOf(rows, measure), this.#idsOf(cols, measure)];
    const width = this.#width;
    const buckets = new Array<number>(rowIds.length * colIds.length);
    let count = 0;
    for (const row of rowIds) for (const col of colIds) buckets[count++] = row * width + col;
    return buckets;
  }

  #idsOf(lines: readonly Line[], measure?: Measure): readonly number[] {
    const list = (): number[] => [
      ...new Set(
        lines.filter((line) => this.#isCounted(line, measure)).map((line) => this.#ids.get(line)!),
      ),
    ];
    if (lines.length !== 1) return remember(this.#idLists(lines), measure, list);
    // Most totals cover one line, whose list is never reused and so is not cached.
    return this.#isCounted(lines[0]!, measure) ? [this.#ids.get(lines[0])!] : [];
  }

  /** A key counts for a measure only while that measure's own line has not been filtered out. */
  #isCounted(line: Line, measure?: Measure): boolean {
    const own = measure && this.#measureOf.get(line)?.measure;
    return this.#ids.has(line) && (!own || own === measure);
  }
}

/** Converts the row group ids to bucket ids in place, since nothing else needs them. */
function toBucketIds(ids: Int32Array, cols: Int32Array, width: number): Int32Array {
  for (let index = 0; index < ids.length; index++) ids[index] = ids[index]! * width + cols[index]!;
  return ids;
}
