import { locate } from '../grid/errors.js';
import { bodyRows, isBody, type Line, type Total } from '../grid/grid.js';
import { isWithin } from '../grid/lines.js';
import { membersIn } from '../grid/order.js';
import { remember } from '../grid/remember.js';
import { type Aggregate, accumulate, checkAggregate } from '../values/aggregate.js';
import type { CellRef } from './cell-ref.js';
import type { Sheet } from './sheet.js';

/** The slots of a row (or group, or section, or without one all bodies) in a column or group. */
export interface Block {
  readonly row: Line | undefined;
  readonly col: Line;
}

/** Whether a cell totals its column (`down`) or its row (`across`), going by what it aggregated. */
export function totalsAlong(cell: CellRef, down: boolean, across: boolean): boolean {
  const { section, rowLine, colLine } = cell.place;
  return [...(cell.task().aggregated ?? [])].some(({ row, col }) => {
    const inside = (row ? isWithin(rowLine, row) : isBody(section)) && isWithin(colLine, col);
    return (
      (down && (col === colLine || (inside && row !== rowLine))) ||
      (across && (row === rowLine || (inside && col !== colLine)))
    );
  });
}

function cached(sheet: Sheet, { row, col }: Block, key: unknown, compute: () => unknown): unknown {
  let level = sheet.totals;
  for (const step of [key, col]) level = remember(level, step, () => new Map()) as typeof level;
  return remember(level, row, compute);
}

/** The rows that formulas see in a block, those on other pages too. */
function rowsIn(sheet: Sheet, row: Line | undefined): readonly Line[] {
  if (row) return membersIn(sheet.sectionOf(row).rows.all, row);
  return bodyRows(sheet.grid, 'all');
}

/** Counts a spanning cell once, and leaves out headers, dividers and like totals. */
export function aggregateBlock(sheet: Sheet, block: Block, aggregate: Aggregate<never>): unknown {
  checkAggregate(aggregate, 'a call of aggregate');
  const down = !block.row || !!block.row.children;
  const across = !!block.col.children;
  return cached(sheet, block, aggregate, () => {
    const values = accumulate(aggregate, block.col.fieldName, sheet.grid.settings.locale);
    const cols = membersIn(sheet.grid.cols.all, block.col).filter(
      (col) => !(across && col.totalOf),
    );
    const seen = new Set<unknown>();
    for (const row of rowsIn(sheet, block.row)) {
      if (down && row.totalOf) continue;
      for (const col of cols) {
        const cell = row.cells?.[col.index];
        // A column of row headers can still be counted on its own.
        if (cell?.header ?? (across && col.header)) continue;
        if (cell?.spans) {
          if (seen.has(cell) || (!cell.col.parent && typeof sheet.given(row, col) === 'string')) {
            continue;
          }
          seen.add(cell);
        }
        const value = memberValue(sheet, row, col, down, across);
        try {
          values.add(value, row.data);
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

function memberValue(sheet: Sheet, row: Line, col: Line, down: boolean, across: boolean): unknown {
  const value = sheet.peek(row, col);
  if (!sheet.isCell(value)) return value;
  // A cell shows itself to be a total only as it runs, so ask before and after.
  const height = sheet.lazy.stack.length;
  try {
    const result = totalsAlong(value, down, across) ? undefined : value.value;
    return totalsAlong(value, down, across) ? undefined : result;
  } catch (error) {
    if (!totalsAlong(value, down, across)) throw error;
    sheet.lazy.unwind(height);
    return undefined;
  }
}

/** The value of a cell in a total row or column that was made for the user. */
export function computeTotal(sheet: Sheet, total: Total, row: Line, col: Line): unknown {
  if (total.fromSource) return total.fromSource(sheet.grid);
  const group = row.totalOf ?? row;
  const block = {
    row: isBody(sheet.sectionOf(row)) ? group : undefined,
    col: total.fromRecords ? (col.totalOf ?? col) : col,
  };
  const { fromRecords } = total;
  if (!fromRecords) return aggregateBlock(sheet, block, total.aggregate as Aggregate);
  return cached(sheet, block, total, () =>
    fromRecords(rowsIn(sheet, block.row), membersIn(sheet.grid.cols.all, block.col)),
  );
}
