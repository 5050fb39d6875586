import { mergeAttributes } from '../../core/base/attributes.js';
import { fail } from '../../core/base/errors.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { MARKS } from '../../core/passes/marks.js';
import { totalCell } from '../totals/total-rows.js';

/** Puts totals into the row of a parent record. Its own values move to a row that only totals read. */
export function rollUpParent(row: Writable<Row>, totalled: readonly Col[]): void {
  if (row.source!.options!.totalRecords === 'roots') {
    fail(
      'invalid-option',
      'rollUp counts the children, which totalRecords: "roots" leaves out. Use "leaves".',
    );
  }
  const slots = [...(row.slots ?? [])];
  for (const col of totalled) {
    const cell = cellAt(row, col);
    // A row header keeps naming its row, though the foot may count the column.
    if (!col.header && !cell?.spans)
      slots[col.index] = { ...totalCell(row, col), attrs: cell?.attrs };
  }
  row.totals = { ...row.totals, own: { ...row } };
  row.slots = slots;
  row.attrs = mergeAttributes(MARKS.subtotal, row.attrs);
}
