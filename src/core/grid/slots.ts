import { hasContent, isObject, textOf, unwrapValue } from '../base/content.js';
import { dateOf } from '../values/dates.js';
import type { Format } from '../values/display.js';
import { parsed } from '../values/field.js';
import type { Settings } from './grid.js';
import type { Cell, Col, Row } from './model.js';

// All reads of a slot's raw contents, before formulas and rules, go through this file. A slot holds a cell,
// a bare value that needs no cell object, or nothing, in which case the row's source supplies the value.

/** The cell that owns a slot. */
export function cellAt({ slots }: Row, col: Col): Cell | undefined {
  const placed = slots?.[col.index];
  return typeof placed === 'object' ? placed : undefined;
}

/** Whether a cell, a value or a record fills a slot. */
export const isFilled = (row: Row, col: Col): boolean =>
  !!row.source || row.slots?.[col.index] !== undefined;

/** Whether the value of a slot comes from its row's source. */
const isFromSource = (row: Row, col: Col): boolean =>
  !!row.source && (cellAt(row, col)?.fromSource ?? !cellAt(row, col));

/** Whether a slot is in a row with data, and nothing was placed in it. A column's `compute` fills such slots. */
export const isComputable = (row: Row, col: Col): boolean =>
  row.source ? isFromSource(row, col) : !!row.slots && !isFilled(row, col);

/** The raw value of a slot. For a cell without a `value`, this is the text of its content. */
export function readSlot(row: Row, col: Col): unknown {
  const placed = row.slots?.[col.index];
  if (typeof placed === 'object' && !placed.fromSource) return readCell(placed);
  if (placed !== undefined && typeof placed !== 'object') return placed;
  const value = row.source?.read(row, col);
  return col.parse ? parsed(value, col.parse) : value;
}

function readCell(placed: Cell): unknown {
  if (placed.value !== undefined) return placed.value;
  const content = unwrapValue(placed.content);
  const value = isObject(content) && !dateOf(content) ? textOf(content) : content;
  return typeof value === 'string' && !placed.header ? parsed(value, placed.col.parse) : value;
}

/** A function in a record is data, such as a handler for `render`, and must not be called. */
export const isFormula = (
  given: unknown,
  row: Row,
  col: Col,
): given is (cell: unknown) => unknown =>
  typeof given === 'function' && !(col.field && isFromSource(row, col) && !Array.isArray(row.data));

export function isHeader(row: Row, col: Col): boolean {
  const cell = cellAt(row, col);
  return cell?.header ?? !!(cell ? cell.col.header : row.source && col.header);
}

/** Whether the column's `render` makes a slot's content, as it does for records but not totals. */
export const isRendered = (row: Row, col: Col): boolean => !!col.render && isFromSource(row, col);

export const rowFormatOf = (row: Row | undefined): Format | undefined =>
  row && (row.format ?? rowFormatOf(row.parent));

/** The format of a slot: that of its cell, or else of its row or its column, which skip their header cells. */
export function formatAt(row: Row, col: Col): Format | null | undefined {
  const cell = cellAt(row, col);
  if (cell?.format !== undefined) return cell.format;
  return cell?.header ? null : (!col.header && rowFormatOf(row)) || (cell?.col ?? col).format;
}

/** Whether a cell is addressed to all columns. */
export const isFullWidth = (cell: Cell | undefined): boolean => !!cell && !cell.col.parent;

/** Whether, rules aside, a column shows text and numbers as they are. */
export const showsPlainValues = (col: Col, { numberFormat, missing, locale }: Settings): boolean =>
  !(
    col.format ||
    col.render ||
    col.compute ||
    numberFormat ||
    hasContent(missing) ||
    (col.holdsAmounts && locale)
  );
