import { locate } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { bodyRows, isBody } from '../../core/grid/grid.js';
import type { Col, Row, Total } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import { cellAt, isFullWidth } from '../../core/grid/slots.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { type Aggregate, accumulate, checkAggregate } from '../../core/values/aggregate.js';

/** The slots of a row (or group, or section, or without one all bodies) in a column or group. */
export interface SlotRange {
  readonly row: Row | undefined;
  readonly col: Col;
}

/** A sheet that adds up. */
export interface TotalsSheet extends PlainSheet {
  readonly totals: Map<unknown, unknown>;
  /** The value of a cell in a total row or column that was made for the user. */
  computeTotal(total: Total, row: Row, col: Col): unknown;
  /** What a slot adds to an aggregate that goes `down` its column or `across` its row. */
  memberValue(row: Row, col: Col, down: boolean, across: boolean): unknown;
}

export function cached(
  sheet: TotalsSheet,
  { row, col }: SlotRange,
  key: unknown,
  compute: () => unknown,
): unknown {
  let level = sheet.totals;
  for (const step of [key, col]) level = remember(level, step, () => new Map()) as typeof level;
  return remember(level, row, compute);
}

/** The rows that formulas see in a block, those on other pages too. */
export function rowsIn(sheet: TotalsSheet, row: Row | undefined): readonly Row[] {
  if (row) return membersIn(sheet.sectionOf(row).rows.all, row);
  return bodyRows(sheet.grid, 'all');
}

/** Counts a spanning cell once, and leaves out headers, titles and totals of the same line. */
export function aggregateRange(
  sheet: TotalsSheet,
  block: SlotRange,
  aggregate: Aggregate,
): unknown {
  checkAggregate(aggregate, 'a call of aggregate');
  const down = !block.row || !!block.row.children;
  const across = !!block.col.children;
  const skipsUncounted = down && !(aggregate as { seesUncounted?: true }).seesUncounted;
  return cached(sheet, block, aggregate, () => {
    const values = accumulate(aggregate, { ...block.col, locale: sheet.display.locale });
    const cols = membersIn(sheet.grid.cols.all, block.col).filter(
      (col) => !(across && col.totalOf),
    );
    const seen = new Set<unknown>();
    for (const row of rowsIn(sheet, block.row)) {
      if (down && row.totalOf) continue;
      for (const col of cols) {
        const cell = cellAt(row, col);
        const { totals, data } = cell?.home ?? row;
        if (skipsUncounted && totals?.isUncounted) continue;
        // A column of row headers can still be counted on its own.
        if (cell?.ofHeaderCol ? across : (cell?.header ?? (across && col.header))) continue;
        if (cell?.spans) {
          if (seen.has(cell) || (isFullWidth(cell) && typeof sheet.given(row, col) === 'string')) {
            continue;
          }
          seen.add(cell);
        }
        const value = sheet.memberValue(row, col, down, across);
        try {
          values.add(value, data);
        } catch (error) {
          throw locate(
            error,
            sheet.describe(row, col) +
              (row.ordinal === undefined ? '' : ` (record ${row.ordinal})`),
          );
        }
      }
    }
    return values.result();
  });
}

/** What a slot stands for: a total its group, and one outside the bodies all of them. */
export const rangeOfTotal = (sheet: TotalsSheet, row: Row, col: Col): SlotRange => ({
  row: isBody(sheet.sectionOf(row)) ? (row.totalOf ?? row) : undefined,
  col: col.totalOf ?? col,
});

/** The records behind the value of a cell that is addressed to these lines. */
export function recordsBehind(sheet: TotalsSheet, row: Row, col: Col): readonly unknown[] {
  const block = rangeOfTotal(sheet, row, col);
  if (!block.row && !row.totalOf) return row.ordinal === undefined ? [] : [row.data];
  const rows = rowsIn(sheet, block.row);
  const recordsIn = row.source?.recordsIn;
  if (recordsIn) return recordsIn(rows, membersIn(sheet.grid.cols.all, block.col));
  return rows.flatMap((one) => {
    const { ordinal, totals, data } = cellAt(one, col)?.home ?? one;
    return ordinal === undefined || (totals?.isUncounted && one !== row) ? [] : [data];
  });
}
