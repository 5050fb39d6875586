import { remember } from '../../core/base/remember.js';
import type { Col, Columns, Row, Total } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import type { TotalsSheet } from '../../features/totals/slot-range.js';
import { cached, rangeOfTotal, rowsIn } from '../../features/totals/slot-range.js';

export type FromRecords = NonNullable<Total['fromRecords']>;

/**
 * Gives the total for a row and a column, either of which may be a group. An undefined row means all rows.
 */
type TotalOf = (row: Row | undefined, col: Col) => unknown;

/** Derives a `showAs` value, such as a share, from totals. */
export type Derive = (total: TotalOf, row: Row | undefined, col: Col, cols: Columns) => unknown;

/** A total of the records that remain after filters. Each range is cached per sheet. */
export function pivotTotal(fromRecords: FromRecords, derive: Derive | undefined): Total {
  const readerOf =
    (sheet: TotalsSheet): TotalOf =>
    (row, col) =>
      cached(sheet, { row, col }, total, () =>
        fromRecords(rowsIn(sheet, row), membersIn(sheet.grid.cols.all, col), row, col),
      );
  const total: Total = {
    fromRecords,
    isDerived: derive && true,
    compute(sheet: TotalsSheet, ownRow, ownCol) {
      const { row, col } = rangeOfTotal(sheet, ownRow, ownCol);
      const totalOf = remember(sheet.totals, fromRecords, () => readerOf(sheet)) as TotalOf;
      return derive ? derive(totalOf, row, col, sheet.grid.cols) : totalOf(row, col);
    },
  };
  return total;
}
