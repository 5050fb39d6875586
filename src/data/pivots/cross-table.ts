import { locate } from '../../core/base/errors.js';
import { checkSlots } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { describeSlot } from '../../core/grid/describe.js';
import { bodyRows } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col, Line, Row, Source, Total, Writable } from '../../core/grid/model.js';
import { blankIfUnknown } from '../../features/calculations/calculation.js';
import type { TotalsSheet } from '../../features/totals/slot-range.js';
import type { BucketResults } from './bucket-aggregates.js';
import type { BoundMeasure, SliceAggregate } from './evaluator.js';
import { Evaluator } from './evaluator.js';
import type { Measure } from './measure.js';
import type { PivotAxis } from './pivot-axis.js';
import { findSeries, seriesRule } from './series.js';
import { toShowAsRule } from './show-as.js';
import type { AxisSlice } from './slices.js';
import { hasBucket, linesAt } from './slices.js';

/** The cells of a pivot. Each pair of a row key and a column key has a bucket of records. */
export class CrossTable {
  /** The measures that have lines. */
  readonly shownMeasures: readonly BoundMeasure[];
  readonly #measures: readonly BoundMeasure[];
  readonly #records: readonly unknown[];
  readonly #rows: PivotAxis;
  readonly #cols: PivotAxis;
  readonly #width: number;
  /** The bucket of each record. */
  readonly #buckets: Int32Array;
  readonly #unfiltered: Evaluator;
  /** How each measure computes its totals, by its `index`. */
  readonly #totals: readonly Total[];

  constructor(
    records: readonly unknown[],
    rows: PivotAxis,
    cols: PivotAxis,
    measures: readonly Measure[],
    locale: string,
  ) {
    const axes = [rows.grouping, cols.grouping] as const;
    const width = cols.grouping.leaves.length;
    const buckets = toBucketIds(rows.grouping.ids, cols.grouping.ids, width);
    this.#records = records;
    this.#rows = rows;
    this.#cols = cols;
    this.#width = width;
    this.#buckets = buckets;
    this.#measures = measures.map((measure, index) => {
      const { source } = measure;
      const series = measure.isSeries ? findSeries(measure, axes) : undefined;
      return {
        ...measure,
        index,
        aggregate:
          typeof source === 'function'
            ? inSlices(source(buckets, rows.grouping.leaves.length * width), width)
            : undefined,
        series,
        rule: series ? seriesRule(series, axes, locale) : toShowAsRule(measure, axes, locale),
      };
    });
    this.shownMeasures = this.#measures.filter(({ hidden }) => !hidden);
    this.#unfiltered = new Evaluator(this.#measures, rows.unfiltered, cols.unfiltered);
    this.#totals = this.#measures.map((measure) => this.#totalOf(measure));
  }

  configureColumns(cols: readonly Writable<Col>[]): void {
    cols.forEach((col, index) => {
      const own = this.#cols.measureOf(col);
      const measures = own ? [own] : this.shownMeasures;
      col.listIndex = index;
      col.format = own?.format;
      col.priority = measures[0]!.priority;
      col.total = this.#totals[measures[0]!.index];
      col.holdsAmounts = measures.every(({ givesAmounts }) => givesAmounts);
    });
  }

  fill(section: SectionDraft, cols: readonly Col[]): void {
    const rows: Writable<Row>[] = leavesOf<Row>(section.rows.root);
    checkSlots(rows.length, cols.length);
    const evaluator = this.#unfiltered;
    const colMeasures = cols.map((col) => this.#cols.measureOf(col));
    const colSlices = cols.map((col) => evaluator.cols.of(this.#cols.memberOf(col)));
    for (const row of rows) {
      const rowMeasure = this.#rows.measureOf(row);
      const rowSlice = evaluator.rows.uncached(this.#rows.memberOf(row));
      const values = new Array<unknown>(cols.length);
      let x = 0;
      try {
        for (; x < cols.length; x++) {
          const col = cols[x]!;
          const colSlice = colSlices[x]!;
          const measure = rowMeasure ?? colMeasures[x]!;
          const total = this.#totals[measure.index]!;
          const isCalculatedLine = row.role === 'calculated' || col.role === 'calculated';
          const format = isCalculatedLine
            ? calculatedFormatOf(measure, rowSlice, colSlice)
            : rowMeasure?.format;
          // Totals, shares and calculated lines depend on other lines, so they are computed when they are shown.
          if (row.totalOf || col.totalOf || total.isDerived || isCalculatedLine) {
            section.cells.push({ row, col, format, total });
            continue;
          }
          if (format !== undefined) section.cells.push({ row, col, format, fromSource: true });
          values[x] = evaluator.cellValue(measure, rowSlice, colSlice);
        }
      } catch (error) {
        throw locate(error, describeSlot(section, row, cols[x]!));
      }
      const recordsIn: Source['recordsIn'] = (inRows, inCols) =>
        this.#recordsIn(inRows, inCols, rowMeasure);
      row.source = { read: (_, col) => values[col.listIndex!], recordsIn };
    }
  }

  #totalOf(measure: BoundMeasure): Total {
    // Which values a calculation reads is known only once it runs.
    const inputs = measure.aggregate ? [measure] : this.#measures;
    return {
      isOfPivot: true,
      isDerived: inputs.some(({ rule }) => rule),
      compute: (sheet: TotalsSheet, row, col) => {
        const evaluator = remember(sheet.totals, measure, () =>
          this.#evaluatorIn(sheet, measure),
        ) as Evaluator;
        const { rows, cols } = evaluator;
        return blankIfUnknown(
          evaluator.value(
            measure,
            rows.of(this.#rows.memberOf(row)),
            cols.of(this.#cols.memberOf(col)),
          ),
        );
      },
    };
  }

  /** The evaluator for a filtered grid. It covers the keys where `measure` is still shown, and so do its inputs. */
  #evaluatorIn({ grid }: TotalsSheet, measure: BoundMeasure): Evaluator {
    const rows = this.#rows.slicesIn(bodyRows(grid, 'all'), measure);
    const cols = this.#cols.slicesIn(grid.cols.all, measure);
    const isUnfiltered = rows === this.#unfiltered.rows && cols === this.#unfiltered.cols;
    return isUnfiltered ? this.#unfiltered : new Evaluator(this.#measures, rows, cols);
  }

  #recordsIn(rows: readonly Row[], cols: readonly Col[], measure?: BoundMeasure): unknown[] {
    const idsIn = (axis: PivotAxis, lines: readonly Line[]): Set<number> =>
      new Set(
        axis
          .membersIn(lines, measure)
          .flatMap((one) => (hasBucket(axis.grouping, one) ? one.id : [])),
      );
    const [rowIds, colIds, width] = [idsIn(this.#rows, rows), idsIn(this.#cols, cols), this.#width];
    return this.#records.filter((_, index) => {
      const bucket = this.#buckets[index]!;
      return colIds.has(bucket % width) && rowIds.has(Math.floor(bucket / width));
    });
  }
}

/** In a calculated line, a cell has the format of the last calculation that has one. */
export function calculatedFormatOf(
  measure: Measure,
  row: AxisSlice,
  col: AxisSlice,
): Measure['format'] {
  const line = linesAt(row, col)
    .map((member) => member.calculated!.calculation)
    .find(({ format }) => format);
  const isMeasureLast = measure.changesUnit && measure.format && !line?.last;
  return isMeasureLast ? measure.format : (line?.format ?? measure.format);
}

/** Buckets are numbered row by row, and `width` is the number of innermost column groups. */
const inSlices =
  (results: BucketResults, width: number): SliceAggregate =>
  (row, col) =>
    results.result(bucketsIn(row.ids, col.ids, width), [row.level, col.level]);

function bucketsIn(rows: readonly number[], cols: readonly number[], width: number): number[] {
  if (rows.length === 1 && cols.length === 1) return [rows[0]! * width + cols[0]!];
  const buckets = new Array<number>(rows.length * cols.length);
  let count = 0;
  for (const row of rows) for (const col of cols) buckets[count++] = row * width + col;
  return buckets;
}

/** Converts the row group ids to bucket ids in place, since nothing else needs them. */
function toBucketIds(ids: Int32Array, cols: Int32Array, width: number): Int32Array {
  for (let index = 0; index < ids.length; index++) ids[index] = ids[index]! * width + cols[index]!;
  return ids;
}
