// A formula that aggregates its own row or column is a total, which other totals leave out.

import { isBody } from '../../core/grid/grid.js';
import { isWithin } from '../../core/grid/lines.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { CellTarget, Sheet } from './sheet.js';

/** Whether a cell totals its column (`down`) or its row (`across`), judged by the ranges it aggregated. */
export function totalsAlong(cell: CellTarget, down: boolean, across: boolean): boolean {
  const { copy } = cell;
  if (copy?.origin?.totalsAlong(cell.sheet, copy, down, across)) return true;
  const { section, row: ownRow, col: ownCol } = cell.address;
  return [...cell.aggregated].some(({ row, col }) => {
    const inside = (row ? isWithin(ownRow, row) : isBody(section)) && isWithin(ownCol, col);
    return (
      (down && (col === ownCol || (inside && row !== ownRow))) ||
      (across && (row === ownRow || (inside && col !== ownCol)))
    );
  });
}

export function memberValue(
  sheet: Sheet,
  row: Row,
  col: Col,
  down: boolean,
  across: boolean,
): unknown {
  const value = sheet.peek(row, col);
  if (!sheet.isView(value)) return value;
  // A formula is known to be a total only once it has started, so check before and after it runs.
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
