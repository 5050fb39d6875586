// Computes any cell or total of a pivot. Records are aggregated first, and calculations come afterwards, at each
// level, so that a total of ratios is a ratio of totals. The order is: calculated rows, calculated columns,
// calculated values and `showAs`, and then lines with `last`. Each step here asks for the results of those before it.

import { failUnlocated, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { Calculation, Inputs } from '../../features/calculations/calculation.js';
import { inputsFrom, runCalculation, UNKNOWN } from '../../features/calculations/calculation.js';
import type { Along } from './along.js';
import type { Measure } from './measure.js';
import { measureInputs } from './measure-inputs.js';
import type { Member } from './members.js';
import type { CellReader, ShowAsRule, SlicePair } from './show-as.js';
import { sumOf } from './show-as.js';
import type { AxisSlice, Slices } from './slices.js';
import { lastLineAt } from './slices.js';

/** An aggregate of the records where two slices cross. Undefined if there are none. */
export type SliceAggregate = (row: AxisSlice, col: AxisSlice) => unknown;

/** A measure in one pivot. */
export interface BoundMeasure extends Measure {
  /** Its position among the measures. */
  readonly index: number;
  /** Undefined for a calculated value. */
  readonly aggregate: SliceAggregate | undefined;
  readonly rule: ShowAsRule | undefined;
  /** The field that a series follows. */
  readonly series?: Along;
}

/** Undefined where a key has no records, and `null` where its value is unknown. */
type MaybeCell = SlicePair | null | undefined;

/** A measure's value in one cell, before its `showAs`. */
interface PlainValue {
  row: AxisSlice | undefined;
  col: AxisSlice | undefined;
  value: unknown;
}

/** The values of a pivot after some filters. */
export class Evaluator {
  readonly rows: Slices;
  readonly cols: Slices;
  readonly #totals = new Map<BoundMeasure, Map<AxisSlice, Map<AxisSlice, unknown>>>();
  readonly #rules = new Map<BoundMeasure, CellReader>();
  /** Each measure's latest value. The calculations of a cell read the same inputs in turn. */
  readonly #latest: PlainValue[];
  readonly #inputs: Inputs;
  /** The cell whose calculated value is running, which `#inputs` reads from. */
  #row: AxisSlice;
  #col: AxisSlice;

  constructor(measures: readonly BoundMeasure[], rows: Slices, cols: Slices) {
    this.rows = rows;
    this.cols = cols;
    this.#latest = measures.map(() => ({ row: undefined, col: undefined, value: undefined }));
    this.#inputs = measureInputs(measures, (index) => {
      const measure = measures[index]!;
      return measure.series ? rejectSeries(measure) : this.value(measure, this.#row, this.#col);
    });
    this.#row = rows.whole;
    this.#col = cols.whole;
  }

  /** What a cell shows. */
  value(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    const line = lastLineAt(row, col);
    if (
      line?.calculated?.calculation.last &&
      measure.showAs !== 'runningTotal' &&
      !measure.series
    ) {
      return this.#calculateLine(line, measure, row, col, this.value);
    }
    return measure.rule ? this.#ruleOf(measure)(row, col) : this.#plainValue(measure, row, col);
  }

  /** A shorter way to `value`, for a cell without `showAs` whose lines are neither totals nor calculated. */
  cellValue(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    return measure.aggregate ? measure.aggregate(row, col) : this.#plainValue(measure, row, col);
  }

  // A method of its own: a closure within `value` would make the engine allocate for every cell.
  #ruleOf(measure: BoundMeasure): CellReader {
    return remember(this.#rules, measure, () => {
      // Each item of a series is what its cell would show, also in a line that is calculated last.
      const item = measure.series && { ...measure, series: undefined, rule: undefined };
      return measure.rule!(this.rows, this.cols, {
        plain: (row, col) =>
          item ? this.value(item, row, col) : this.#plainValue(measure, row, col),
        runningTotals: (cells) => this.#runningTotals(measure, cells),
      });
    });
  }

  /** A line is calculated from the running totals of its inputs, so that a ratio to date is no sum of ratios. */
  #runningTotals(measure: BoundMeasure, cells: readonly MaybeCell[]): unknown[] {
    const first = cells.find((cell) => cell);
    const line = first && lastLineAt(...first);
    if (!line || !(measure.aggregate || line.calculated!.calculation.last)) {
      let sum: unknown;
      return cells.map((cell) => {
        sum = sumOf(sum, cell === null ? UNKNOWN : cell && this.#plainValue(measure, ...cell));
        return sum;
      });
    }
    const inputs = new Map<string, unknown[]>();
    const totalsOf = (name: string): unknown[] =>
      remember(inputs, name, () =>
        this.#runningTotals(
          measure,
          cells.map((cell) => cell && this.#inputOf(...cell, name)),
        ),
      );
    return cells.map((_, step) => runLine(line, (name) => totalsOf(name)[step]));
  }

  /** The value before the measure's own `showAs`. */
  #plainValue(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    if (row.ids.length !== 1 || col.ids.length !== 1) return this.#cachedTotal(measure, row, col);
    const latest = this.#latest[measure.index]!;
    if (latest.row !== row || latest.col !== col) {
      latest.value = this.#compute(measure, row, col);
      latest.row = row;
      latest.col = col;
    }
    return latest.value;
  }

  #cachedTotal(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    const byCol = remember(this.#totals, measure, () => new Map());
    const byRow = remember(byCol, col, () => new Map());
    return remember(byRow, row, () => this.#compute(measure, row, col));
  }

  #compute(measure: BoundMeasure, row: AxisSlice, col: AxisSlice): unknown {
    if (!measure.aggregate) return this.#calculateValue(measure.source as Calculation, row, col);
    const line = lastLineAt(row, col);
    if (line) return this.#calculateLine(line, measure, row, col, this.#plainValue);
    return measure.aggregate(row, col);
  }

  #calculateValue(calculation: Calculation, row: AxisSlice, col: AxisSlice): unknown {
    // An input with `showAs` may calculate in other cells meanwhile.
    const outerRow = this.#row;
    const outerCol = this.#col;
    this.#row = row;
    this.#col = col;
    try {
      return runCalculation(calculation, this.#inputs);
    } finally {
      this.#row = outerRow;
      this.#col = outerCol;
    }
  }

  /** Calculates a line from what `step`, a method of this class, gives for its siblings. */
  #calculateLine(
    line: Member,
    measure: BoundMeasure,
    row: AxisSlice,
    col: AxisSlice,
    step: Evaluator['value'],
  ): unknown {
    return runLine(line, (name) => {
      const cell = this.#inputOf(row, col, name);
      return cell === null ? UNKNOWN : cell && step.call(this, measure, ...cell);
    });
  }

  /** The cell that the last line of a cell reads under a name. */
  #inputOf(row: AxisSlice, col: AxisSlice, name: string): MaybeCell {
    const line = lastLineAt(row, col)!;
    const isRow = row.calculated.includes(line);
    const input = isRow ? this.rows.input(row, line, name) : this.cols.input(col, line, name);
    return input && (isRow ? [input, col] : [row, input]);
  }
}

const rejectSeries = ({ name }: Measure): never =>
  failUnlocated(
    'invalid-value',
    `${quote(name)} is a series, and a calculation reads single numbers. Add that value again without showAs.`,
  );

function runLine({ calculated }: Member, read: (name: string) => unknown): unknown {
  const { calculation, keys } = calculated!;
  return runCalculation(calculation, inputsFrom(read, keys));
}
