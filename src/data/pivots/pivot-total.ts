import { remember } from '../../base/remember.js';
import type { TotalsSheet } from '../../features/totals/blocks.js';
import { blockOf, cached, rowsIn } from '../../features/totals/blocks.js';
import type { Col, Row, Total } from '../../grid/model.js';
import { membersIn } from '../../grid/order.js';

declare module '../../grid/model.js' {
  interface Total {
    /** A pivot's, from these rows and columns, which are what is left of `row` and `col`. */
    readonly fromRecords?: (
      rows: readonly Row[],
      cols: readonly Col[],
      row: Row | undefined,
      col: Col,
    ) => unknown;
    /** Turns those into a share or the like. `total` gives the one of any block; no row is all rows. */
    readonly derive?: (
      total: (row: Row | undefined, col: Col) => unknown,
      row: Row | undefined,
      col: Col,
      cols: Columns,
    ) => unknown;
  }
}

type TotalOf = (row: Row | undefined, col: Col) => unknown;

/** A total from the records that are left. Each block is worked out once for a sheet. */
export function pivotTotal(
  fromRecords: NonNullable<Total['fromRecords']>,
  derive: Total['derive'],
): Total {
  const readerOf =
    (sheet: TotalsSheet): TotalOf =>
    (row, col) =>
      cached(sheet, { row, col }, total, () =>
        fromRecords(rowsIn(sheet, row), membersIn(sheet.grid.cols.all, col), row, col),
      );
  const total: Total = {
    fromRecords,
    derive,
    isDerived: !!derive,
    compute(sheet: TotalsSheet, ownRow, ownCol) {
      const { row, col } = blockOf(sheet, ownRow, ownCol);
      const totalOf = remember(sheet.totals, fromRecords, () => readerOf(sheet)) as TotalOf;
      return derive ? derive(totalOf, row, col, sheet.grid.cols) : totalOf(row, col);
    },
  };
  return total;
}
