import { remember } from '../../core/base/remember.js';
import type { Col, Columns, Row, Total } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import type { TotalsSheet } from '../../features/totals/slot-range.js';
import { cached, rangeOfTotal, rowsIn } from '../../features/totals/slot-range.js';

export type FromRecords = NonNullable<Total['fromRecords']>;

/** Gives the total of any block. No row is all rows. */
type TotalOf = (row: Row | undefined, col: Col) => unknown;

/** Turns totals into a share or the like. */
export type Derive = (total: TotalOf, row: Row | undefined, col: Col, cols: Columns) => unknown;

/** A total from the records that are left. Each block is worked out once for a sheet. */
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
