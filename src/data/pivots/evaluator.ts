// Computes any cell or total of a pivot. Records are aggregated first, and calculations come afterwards, at each
// level, so that a total of ratios is a ratio of totals. The order is: calculated rows, calculated columns,
// calculated values and `showAs`, and then lines with `last`. Each step here asks for the results of those before it.

import { remember } from '../../core/base/remember.js';
import { runCalculation } from '../../features/calculations/calculation.js';
import type { BucketResults } from './bucket-aggregates.js';
import type { Measure } from './measure.js';
import { calculateMeasure } from './measure.js';
import type { Member } from './members.js';
import type { CellReader, ShowAsRule } from './show-as.js';
import type { AxisSlice, Slices } from './slices.js';
import { bySolveOrder } from './slices.js';

/** A measure in one pivot. */
export interface BoundMeasure extends Measure {
  /** Undefined for a calculated value. */
  readonly results: BucketResults | undefined;
  readonly rule: ShowAsRule | undefined;
}

/** Of the calculated lines that cross in a cell, the one that is applied last. */
function lastLineOf(
  { calculated: [row] }: AxisSlice,
  { calculated: [col] }: AxisSlice,
): Member | undefined {
  return row && col && bySolveOrder(row, col) > 0 ? col : (row ?? col);
}

/** The values of a pivot after some filters. */
export class Evaluator {
  readonly rows: Slices;
  readonly cols: Slices;
  readonly #measures: readonly BoundMeasure[];
  /** The number of innermost column groups, by which buckets are numbered. */
  readonly #width: number;
  readonly #totals = new Map<BoundMeasure, Map<AxisSlice, Map<AxisSlice, unknown>>>();
  readonly #rules = new Map<BoundMeasure, CellReader>();

  constructor(measures: readonly BoundMeasure[], rows: Slices, cols: Slices, width: number) {
    this.rows = rows;
    this.cols = cols;
    this.#measures = measures;
    this.#width = width;
  }

  /** What a cell shows. */
  value(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    const { rule, showAs, results } = measure;
    const line = lastLineOf(row, col);
    // A ratio to date is one of running totals, not a running total of ratios.
    if (line && (line.calculated!.calculation.last || (results && showAs === 'runningTotal'))) {
      return this.#calculateLine(line, row, col, (...cell) => this.value(measure, ...cell));
    }
    if (!rule) return this.#plainValue(measure, row, col);
    const derive = remember(this.#rules, measure, () =>
      rule(this.rows, this.cols, (...cell) => this.#plainValue(measure, ...cell)),
    );
    return derive(row, col);
  }

  /** The value before the measure's own `showAs`. Only totals and calculated lines are worth caching. */
  #plainValue(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    if (row.ids.length === 1 && col.ids.length === 1) return this.#compute(measure, row, col);
    const byCol = remember(this.#totals, measure, () => new Map());
    const byRow = remember(byCol, col, () => new Map());
    return remember(byRow, row, () => this.#compute(measure, row, col));
  }

  #compute(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    if (!measure.results) {
      return calculateMeasure(measure, this.#measures, (input) => this.value(input, row, col));
    }
    const line = lastLineOf(row, col);
    if (line)
      return this.#calculateLine(line, row, col, (...cell) => this.#plainValue(measure, ...cell));
    const buckets = new Array<number>(row.ids.length * col.ids.length);
    let count = 0;
    for (const y of row.ids) for (const x of col.ids) buckets[count++] = y * this.#width + x;
    return measure.results.result(buckets, [row.level, col.level]);
  }

  #calculateLine(line: Member, row: AxisSlice, col: AxisSlice, valueAt: CellReader): unknown {
    const { calculation, keyNames } = line.calculated!;
    const isRow = row.calculated[0] === line;
    return runCalculation(calculation, {
      names: () => keyNames,
      read: (name) => {
        const input = isRow ? this.rows.input(row, line, name) : this.cols.input(col, line, name);
        return input && (isRow ? valueAt(input, col) : valueAt(row, input));
      },
    });
  }
}
