import { fail, quote } from '../../core/base/errors.js';
import { describeLine } from '../../core/grid/describe.js';
import type { Cell, Col, Line, Row } from '../../core/grid/model.js';
import { cellAt, formatAt } from '../../core/grid/slots.js';
import { MAX_FORMAT_LENGTH } from './workbook/styles.js';

/** Quoted text, an escaped or padding character, a bracket, or any other character but the end of a section. */
const SECTION = String.raw`(?:"[^"]*"|[\\_*].|\[[^\]]*\]|[^"\\_*[\];])*`;
const WELL_FORMED = new RegExp(`^${SECTION}(?:;${SECTION}){0,3}$`, 'u');

/** The `excelFormat` of a slot's line. It applies where that line's `format` does, and so not to a count. */
export function excelFormatAt(row: Row, col: Col): string | undefined {
  const cell: (Cell & { sourceRow?: Row; sourceCol?: Col }) | undefined = cellAt(row, col);
  // A cell that a query or a page copied keeps the format of its source table.
  if (cell?.sourceRow) return excelFormatAt(cell.sourceRow, cell.sourceCol!);
  let line: Line = row.excelFormat ? row : (cell?.col ?? col);
  // A code that comes from a group stands for the group's format, and not for one that the column has instead.
  while (line.excelFormat && line.parent?.excelFormat === line.excelFormat) line = line.parent;
  return line.excelFormat && formatAt(row, col) === line.format ? checked(line) : undefined;
}

/** Throws for a malformed code, since Excel would report the whole file as damaged. */
function checked(line: Line): string {
  const code = line.excelFormat!;
  if (code.length <= MAX_FORMAT_LENGTH && WELL_FORMED.test(code)) return code;
  return fail(
    'invalid-option',
    `The excelFormat of ${describeLine(line)} is ${quote(code)}. Close its quotes and brackets, and keep it within four sections and ${MAX_FORMAT_LENGTH} characters.`,
  );
}
