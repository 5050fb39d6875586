// Records in memory. Each field is read once, into a column of codes or numbers. A query then makes one pass
// over each column that it uses, which sorts the records into buckets: one for each combination of keys that
// has records. Groups and totals are made from those buckets.

import { quote } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { Display } from '../../../core/values/display.js';
import { fieldReader } from '../../../core/values/field.js';
import type { Grouping } from '../../../features/records/groups.js';
import { identityOfKey } from '../../../features/records/groups.js';
import type { Aggregator } from '../../pivots/aggregator.js';
import type { BucketResults } from '../../pivots/bucket-aggregates.js';
import type { AxisSlice } from '../../pivots/slices.js';
import type { Aggregation, CubeQuery } from '../aggregation.js';
import { groupAxis } from '../aggregation.js';
import { keyTest } from '../filters.js';
import type { CubeMeasure, Dimension } from '../model.js';
import { definitionOfMeasure } from '../model.js';
import { checkSpelling } from './check-spelling.js';
import type { CodedColumn } from './coded-column.js';
import { ColumnEncoder } from './coded-column.js';
import type { Combinations } from './combinations.js';
import { combine, gather, itemsByGroup } from './combinations.js';
import { readMeasure } from './measure-column.js';

export interface MemoryAggregation extends Aggregation {
  /** The records where two slices cross, in the order of the data. */
  recordsIn(row: AxisSlice, col: AxisSlice): unknown[];
}

/** Gives what `read` gave before for a name, unless the options that it depends on have changed. */
export type ColumnCache = <Column>(name: string, inputs: unknown[], read: () => Column) => Column;

export class MemoryCube {
  readonly #records: readonly unknown[];
  readonly #cached: ColumnCache;
  /** The bucket of each record. Queries share it, since fresh memory costs as much as a pass over it. */
  readonly #buckets: Int32Array;

  constructor(records: readonly unknown[], cached: ColumnCache) {
    this.#records = records;
    this.#cached = cached;
    this.#buckets = new Int32Array(records.length);
  }

  /** Reads some dimensions, but pauses within one that has many keys. Returns whether all are read. */
  readAhead(dimensions: readonly Dimension[], display: Display): boolean {
    return dimensions.every((one) => this.#encoder(one, display).advance());
  }

  /** The keys that a dimension has in any record. */
  keysOf(dimension: Dimension, display: Display): readonly unknown[] {
    return this.#column(dimension, display).keys;
  }

  aggregate(query: CubeQuery): MemoryAggregation {
    const { axes, measures, display } = query;
    // The closed levels are read now too, so that opening one reads no record.
    const columns = axes.map(({ dimensions, depth }) =>
      dimensions.map((one) => this.#column(one, display)).slice(0, depth),
    );
    const sortIntoBuckets = (): Combinations => combine(columns.flat(), this.#filtered(query));
    const { ids, firsts } = sortIntoBuckets();
    const results = measures.map((one) => this.#aggregator(one, display)(ids, firsts.length));
    const [rows, cols] = ([0, 1] as const).map((axis) => {
      const ofBuckets = columns[axis]!.map(({ keys, codes }) => ({
        keys,
        codes: gather(codes, firsts),
      }));
      return groupBuckets(query, axis, ofBuckets, firsts.length, results[0]!);
    }) as [Grouping, Grouping];
    const bucketsIn = bucketFinder(rows, cols);
    return {
      axes: [rows, cols],
      hasRecords: firsts.length > 0,
      aggregates: new Map(
        measures.map((one, at) => [
          one.name,
          (row, col) => results[at]!.result(bucketsIn(row, col)),
        ]),
      ),
      recordsIn: (row, col) => {
        const [wanted, buckets] = [new Set(bucketsIn(row, col)), sortIntoBuckets().ids];
        return this.#records.filter((_, index) => wanted.has(buckets[index]!));
      },
    };
  }

  /** 0 for each record that passes the filters, and -1 for the others. */
  #filtered({ filters, display }: CubeQuery): Int32Array {
    const ids = this.#buckets.fill(0);
    for (const [dimension, filter] of filters) {
      const { keys, codes } = this.#column(dimension, display);
      const passes = keyTest(filter, dimension.grouper, display.timeZone);
      const marks = Int8Array.from(keys, (key) => (passes(key) ? 0 : -1));
      for (let index = 0; index < ids.length; index++) ids[index]! |= marks[codes[index]!]!;
    }
    return ids;
  }

  #column(dimension: Dimension, display: Display): CodedColumn {
    return this.#encoder(dimension, display).finish();
  }

  #encoder(dimension: Dimension, { timeZone }: Display): ColumnEncoder {
    const keying = { keyOf: dimension.grouper.read, identityOf: identityOfKey };
    const { field, parse, by, yearStart, weekStart, tree } = dimension.spec;
    return this.#cached(
      `field ${dimension.name}`,
      [field, parse, by, yearStart, weekStart, tree, timeZone],
      () => {
        checkSpelling(field, this.#records);
        return new ColumnEncoder(
          this.#records,
          fieldReader(field, 'fields', this.#records),
          keying,
          `the field ${quote(dimension.name)}`,
        );
      },
    );
  }

  #aggregator(measure: CubeMeasure, { locale }: Display): Aggregator {
    return this.#cached(`value ${measure.name}`, [...definitionOfMeasure(measure), locale], () =>
      readMeasure(this.#records, measure, locale),
    );
  }
}

/** Groups `count` buckets by their keys on one axis. The `ids` of the result are those of the buckets. */
function groupBuckets(
  query: CubeQuery,
  axis: 0 | 1,
  columns: readonly CodedColumn[],
  count: number,
  ranking: BucketResults,
): Grouping {
  const { ids: entries, firsts } = combine(columns, new Int32Array(count));
  const grouping = groupAxis(query, axis, {
    count: firsts.length,
    keyAt: (entry, depth) => columns[depth]!.keys[columns[depth]!.codes[firsts[entry]!]!],
    rankingAt: () => (groups, groupCount) => {
      const bucketsOf = itemsByGroup(gather(groups, entries), groupCount);
      return { result: ([group]) => ranking.result([...bucketsOf(group!)]) };
    },
  });
  return { ...grouping, ids: gather(grouping.ids, entries) };
}

/** Finds the buckets where two slices cross. Most pairs of keys may have none, so it scans those of the rows. */
function bucketFinder(
  rows: Grouping,
  cols: Grouping,
): (row: AxisSlice, col: AxisSlice) => number[] {
  const bucketsOfRow = itemsByGroup(rows.ids, rows.leaves.length);
  const colSets = new Map<AxisSlice, Set<number>>();
  return (row, col) => {
    const wanted = remember(colSets, col, () => new Set(col.ids));
    const found: number[] = [];
    for (const id of row.ids) {
      for (const bucket of bucketsOfRow(id)) if (wanted.has(cols.ids[bucket]!)) found.push(bucket);
    }
    return found;
  };
}
