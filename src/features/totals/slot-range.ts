import { locate } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { unknownName } from '../../core/grid/describe.js';
import { bodyRows, isBody } from '../../core/grid/grid.js';
import { findLeafFrom, leavesOf } from '../../core/grid/lines.js';
import type { Col, Line, Row, Total } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import { cellAt, isFullWidth } from '../../core/grid/slots.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import {
  type Aggregate,
  accumulate,
  checkAggregate,
  weightOf,
} from '../../core/values/aggregate.js';
import { pathReader } from '../../core/values/field.js';
import type { WeightedBy } from '../../core/values/statistics.js';

/** The slots where a row, group or section crosses a column or group. No `row` means all bodies. */
export interface SlotRange {
  readonly row: Row | undefined;
  readonly col: Col;
}

/** A sheet that computes totals. */
export interface TotalsSheet extends PlainSheet {
  readonly totals: Map<unknown, unknown>;
  /** The value of a cell in a generated total row or column. */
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

/** The rows that formulas see in a range, including those on other pages. */
export function rowsIn(sheet: TotalsSheet, row: Row | undefined): readonly Row[] {
  if (row) return membersIn(sheet.sectionOf(row).rows.all, row);
  return bodyRows(sheet.grid, 'all');
}

/** Whether a line is a total or a calculated line, which aggregates skip. Within a calculated `group`, only totals are. */
export const isSummary = (line: Line, group?: Line): boolean =>
  !!line.totalOf || (line.role === 'calculated' && group?.role !== 'calculated');

/** The row whose values an aggregate counts. Going down, that of a rolled-up parent is not the one shown. */
export const countedRow = (row: Row, down: boolean): Row => (down && row.totals?.own) || row;

/** Reads a row's weight from a column, or else from its record. */
function weightReader(
  sheet: TotalsSheet,
  col: Col,
  weightedBy: WeightedBy,
): (row: Row, record: unknown) => unknown {
  if (typeof weightedBy === 'function') return (_, record) => record && weightedBy(record);
  const weights = findLeafFrom(col, weightedBy);
  if (weights) return (row) => sheet.memberValue(row, weights, true, false);
  const readField = pathReader(weightedBy.split('.'));
  const read = (record: unknown): unknown => record && readField(record as AnyRecord);
  const { grid } = sheet;
  const hasField = (rows: readonly Row[]): boolean =>
    rows.some(({ data }) => read(data) !== undefined);
  // The records that a filter has removed also tell whether the name is a field.
  const isField =
    hasField(bodyRows(grid, 'all')) ||
    grid.sections.some(({ rows }) => hasField(leavesOf(rows.root)));
  return (_, record) =>
    isField ? read(record) : unknownName('column', weightedBy, [grid.cols.root], 'weightedBy');
}

/** Aggregates a range. Counts a spanning cell once, and skips headers, titles and totals on the same axis. */
export function aggregateRange(
  sheet: TotalsSheet,
  range: SlotRange,
  aggregate: Aggregate,
): unknown {
  checkAggregate(aggregate, 'a call of aggregate');
  const down = !range.row || !!range.row.children;
  const across = !!range.col.children;
  return cached(sheet, range, aggregate, () => {
    const values = accumulate(aggregate, { ...range.col, locale: sheet.display.locale });
    const cols = membersIn(sheet.grid.cols.all, range.col).filter(
      (col) => !(across && isSummary(col, range.col)),
    );
    const weightedBy = weightOf(aggregate);
    const weigh = weightedBy ? weightReader(sheet, range.col, weightedBy) : undefined;
    const seen = new Set<unknown>();
    for (const row of rowsIn(sheet, range.row)) {
      if (down && isSummary(row, range.row)) continue;
      for (const col of cols) {
        const cell = cellAt(row, col);
        const { totals, data } = cell?.home ?? row;
        if (down && totals?.isUncounted) continue;
        // A column of row headers can still be counted on its own.
        if (cell?.ofHeaderCol ? across : (cell?.header ?? (across && col.header))) continue;
        if (cell?.spans) {
          if (seen.has(cell) || (isFullWidth(cell) && typeof sheet.given(row, col) === 'string')) {
            continue;
          }
          seen.add(cell);
        }
        const value = sheet.memberValue(row, col, down, across);
        const weight = weigh?.(row, data);
        try {
          values.add(value, weigh ? weight : data);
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

/** The range that a slot summarizes: the group of a total line or of a rolled-up parent, or all bodies for a row in the head or foot. */
export const rangeOfTotal = (sheet: TotalsSheet, row: Row, col: Col): SlotRange => ({
  row: isBody(sheet.sectionOf(row))
    ? (row.totalOf ?? (row.totals?.own && row.heads) ?? row)
    : undefined,
  col: col.totalOf ?? col,
});

/** The records behind the value of a cell that is addressed to these lines. */
export function recordsBehind(sheet: TotalsSheet, row: Row, col: Col): readonly unknown[] {
  const range = rangeOfTotal(sheet, row, col);
  const home = cellAt(row, col)?.home ?? row;
  if (!range.row && !row.totalOf) return home.ordinal === undefined ? [] : [home.data];
  const rows = rowsIn(sheet, range.row);
  const recordsIn = row.source?.recordsIn;
  if (recordsIn) return recordsIn(rows, membersIn(sheet.grid.cols.all, range.col));
  return rows.flatMap((member) => {
    const { ordinal, totals, data } = cellAt(member, col)?.home ?? member;
    return ordinal === undefined || (totals?.isUncounted && range.row !== row) ? [] : [data];
  });
}
