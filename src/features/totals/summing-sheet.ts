import { locate } from '../../core/base/errors.js';
import type { Col, Row, Total } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { PlainSheet } from '../../core/sheet/plain-sheet.js';
import type { TotalsSheet } from './slot-range.js';
import { aggregateRange, countedRow, rangeOfTotal } from './slot-range.js';

/** A sheet in which totals have their values. */
export class SummingSheet extends PlainSheet implements TotalsSheet {
  readonly totals: Map<unknown, unknown> = this.grid.totals ?? new Map();

  override value(row: Row, col: Col): unknown {
    const total = cellAt(row, col)?.total;
    if (!total) return super.value(row, col);
    try {
      return this.computeTotal(total, row, col);
    } catch (error) {
      throw locate(error, this.describe(row, col));
    }
  }

  computeTotal({ compute, aggregate }: Total, row: Row, col: Col): unknown {
    return compute
      ? compute(this, row, col)
      : aggregateRange(this, { row: rangeOfTotal(this, row, col).row, col }, aggregate!);
  }

  memberValue(row: Row, col: Col, down: boolean, _across: boolean): unknown {
    return this.value(countedRow(row, down), col);
  }
}
