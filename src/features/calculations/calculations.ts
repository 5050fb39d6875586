// A column with `calculate` is computed from the other columns of the same row, whatever that row is. In a total
// row it therefore gets their totals, which is what keeps the total of a ratio right.

import { fail, locate } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { describeLine, unknownName } from '../../core/grid/describe.js';
import { childrenOf, findLeafFrom, rootOf } from '../../core/grid/lines.js';
import type { Col, Row, Total } from '../../core/grid/model.js';
import { cellAt, isFilled, isHeader } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { AnyRecord } from '../../core/options/types.js';
import { isMissing } from '../../core/values/value.js';
import type { TotalsSheet } from '../totals/slot-range.js';
import type { Calculate, Calculation, Listed } from './calculation.js';
import { blankIfUnknown, inputsFrom, listedOf, runCalculation, UNKNOWN } from './calculation.js';

/** `Names` are those of the columns that are known to exist, besides the fields of `Row`. */
export interface CalculateOptions<Row = AnyRecord, Names extends string = never> {
  /** Computes the column from the others by name. In a total row it gets their totals, unless it has a `total`. */
  calculate?: Calculate<(keyof Row & string) | Names, string>;
}

/** The `calculate` of a column. */
export const calculations: FeatureDefinition<'calculations'> = {
  name: 'calculations',
  options: { col: { calculate: 'function' } },
  read: {
    col(draft, col, { calculate, field }: CalculateOptions & { field?: unknown }, place) {
      if (!calculate) return;
      col.compute = computeWith(calculate, col);
      // With a reader of its own, the column is not looked for in the records.
      col.field = () => {};
      draft.steps.push(() => {
        if (field === undefined && !col.children) return;
        fail('invalid-option', `At ${place}: calculate goes with neither a field nor children.`);
      });
    },
  },
};

function computeWith(calculate: Calculate, col: Col): Total['compute'] {
  // Through a formula, a cell may depend on another in its column. So each row has a calculation of its own.
  const running = new Map<Row, Calculation>();
  const inputs = new Map<string, Col>();
  const inputNamed = (name: string): Col =>
    remember(
      inputs,
      name,
      () =>
        findLeafFrom(col, name) ??
        unknownName('column', name, [rootOf(col)], `the calculate of ${describeLine(col)}`),
    );
  let listed: Listed | undefined;

  return (sheet: TotalsSheet, row: Row) => {
    if (sheet.sectionOf(row).type === 'head' || isTitle(sheet, row)) return undefined;
    const read = (name: string): unknown => readInput(sheet, row, col, inputNamed(name));
    listed ??= listedOf(
      childrenOf(col.parent!).flatMap((other) =>
        other.compute || other.children ? [] : other.name,
      ),
    );
    try {
      const calculation = remember(running, row, () => ({ name: col.name, calculate }));
      return blankIfUnknown(runCalculation(calculation, inputsFrom(read, listed)));
    } catch (error) {
      // A deep chain of formulas unwinds with a signal that is no Error, and must get through.
      throw error instanceof Error ? locate(error, sheet.describe(row, col)) : error;
    } finally {
      running.delete(row);
    }
  };
}

/** Whether a hand-placed row has only header cells. */
const isTitle = ({ grid }: TotalsSheet, row: Row): boolean =>
  !row.source &&
  !row.children &&
  grid.cols.all.every((col) => !isFilled(row, col) || isHeader(row, col));

/** A total is calculated only from totals, so that it never mixes them with the values of a single record. */
function readInput(sheet: TotalsSheet, row: Row, col: Col, input: Col): unknown {
  // A sort asks for the totals of a group that has no subtotal row.
  const totalIn = (of: Col): Total | undefined => (row.children ? of : cellAt(row, of))?.total;
  const total = totalIn(input);
  if (!total && totalIn(col)) return UNKNOWN;
  const value = row.children
    ? total && sheet.computeTotal(total, row, input)
    : sheet.value(row, input);
  if (!isMissing(value)) return value;
  return total?.mayBeUnknown ? UNKNOWN : undefined;
}
