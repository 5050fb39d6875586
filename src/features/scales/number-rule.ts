import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice } from '../../core/base/options.js';
import type { Col, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { toNumber } from '../../core/values/value.js';
import type { Selection } from '../rules/options.js';
import type { CellTarget, Sheet } from '../rules/sheet.js';
import type { CellView } from '../rules/view-types.js';
import { isSummary } from '../totals/slot-range.js';
import type { Domain, ScaleOptions, Scales } from './scale.js';
import { domainAt, isFiniteNumber, SCALE } from './scale.js';

export interface NumberScaleOptions<Col> extends ScaleOptions<Col> {
  /**
   * Gives a scale to each column, to each row, or to each value of a pivot. Outside a pivot, `value` gives one to
   * the columns of the same name in all groups. By default all selected cells share one.
   */
  per?: 'col' | 'row' | 'value';
}

export const NUMBER_SCALE: Kinds<NumberScaleOptions<Name>> = { ...SCALE, per: 'string' };

const KEYS: Readonly<Record<string, Scales['keyOf']>> = {
  col: (_, col) => col,
  row: (row) => row,
  value: (row, col) => col.measure ?? row.measure ?? col.name,
};

type Style = Record<string, string>;

// An interface would not fit a rule's index signatures.
export type ScaleRule<Col> = Pick<Selection<Col>, 'row' | 'col' | 'section'> & {
  when: (cell: CellView<unknown>) => boolean;
  style: (cell: CellView<unknown>) => Style;
};

/** Totals would dwarf the other numbers, so they are left off the scale. Every record of a tree is on it, even one that no total counts. */
function numbersAt(sheet: Sheet, row: Row, col: Col): number[] {
  const cell = cellAt(row, col);
  const isRolledUp = cell?.total && (cell.home ?? row).totals?.own;
  if (isRolledUp || isSummary(row) || isSummary(col)) return [];
  const value = sheet.memberValue(row, col, true, true);
  return isFiniteNumber(value) ? [toNumber(value)] : [];
}

/** A rule that styles each number but totals. `paint` gets the domain of the numbers on the cell's scale. */
export function numberRule<Col extends Name>(
  { row, col, section = 'body', per }: NumberScaleOptions<Col>,
  paint: (number: number, found: Domain) => Style,
): ScaleRule<Col> {
  if (per) checkChoice('per', per, Object.keys(KEYS));
  const scales: Scales = { row, col, section, numbersAt, keyOf: per ? KEYS[per]! : () => 'all' };
  return {
    row,
    col,
    section,
    when: (cell) => !cell.header && isFiniteNumber(cell.value) && !cell.total,
    style: (cell) => paint(toNumber(cell.value), domainAt(cell as CellTarget, scales)),
  };
}
