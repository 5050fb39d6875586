import type { CellObject } from 'write-excel-file/universal';
import { startSideOf } from '../base/attributes.js';
import { textOf } from '../base/content.js';
import { fail } from '../base/errors.js';
import type { Settings } from '../grid/grid.js';
import { chainOf } from '../grid/lines.js';
import type { Row } from '../grid/model.js';
import { indentAt, levelsOfRow, ownLineOf } from '../grid/outline.js';
import { isProse } from '../grid/slots.js';
import type { ExportCell, ExportRow, planExport } from './cells.js';
import type { Look } from './look.js';
import { lookOf, rightAligned } from './look.js';
import type { SheetExtras } from './sheet-extras.js';
import type { Need } from './sheet-sizes.js';
import { fitWidths, heightOf, lengthOf, MAX_WIDTH, spanWidth } from './sheet-sizes.js';
import { TypedValues } from './typed-values.js';

const MAX_TEXT = 32_767;

export type SheetRow = (CellObject | null)[];

/** The cells of a sheet and the widths of its columns. The table starts at row `top`. */
export function toSheetRows(
  { grid, width, stub }: ReturnType<typeof planExport>,
  rows: readonly ExportRow[],
  top: number,
  extras: SheetExtras,
): { data: SheetRow[]; widths: number[] } {
  const { settings } = grid;
  const values = new TypedValues(settings);
  const typed = new Map(rows.flatMap(({ cells }) => cells.map((cell) => [cell, values.of(cell)])));
  const isNumber = (cell: ExportCell): boolean =>
    /^(number|object)$/.test(typeof typed.get(cell)!.value);
  const numeric = rightAligned(rows, isNumber);
  const start = startSideOf(settings.attrs);
  const lastOfHead = rows.findLastIndex(({ inHead }) => inHead);
  const needs: Need[] = [];
  const merged: { made: CellObject; cell: ExportCell }[] = [];

  const data = rows.map((laid, at) => {
    const { row, inHead, cells } = laid;
    const y = top + at;
    const sheetRow: SheetRow = new Array(width).fill(null);
    if (!inHead) extras.level(y, levelOf(row.detailOf ?? row, settings));
    for (const cell of cells) {
      const { x, rowSpan, colSpan, header, box } = cell;
      const { value, format } = typed.get(cell)!;
      const isText = typeof value === 'string';
      if (isText) checkLength(value, x, y);
      const look = lookOf(laid, cell);
      const indent = value === undefined ? 0 : indentAt(row, x, stub, settings);
      const length = lengthOf({ value, format }, cell.content) + 2 * indent;
      if (!isProse(row)) needs.push({ x, colSpan, length });
      const overColumn =
        colSpan > 1 ? (x < stub ? start : 'center') : numeric.has(x) ? 'right' : start;
      const made: CellObject = {
        ...toStyle(look),
        value: isText ? extras.text(x, y, value) : value,
        format,
        rowSpan,
        columnSpan: colSpan,
        align: look.align ?? (inHead ? overColumn : header || indent ? start : undefined),
        alignVertical: inHead ? 'bottom' : 'top',
        indent: indent || undefined,
        wrap:
          isText && (isProse(row) || length > MAX_WIDTH || value.includes('\n')) ? true : undefined,
        bottomBorderStyle: inHead && at + rowSpan > lastOfHead ? 'thin' : undefined,
        topBorderStyle: row.totalOf && !row.totalOf.parent ? 'thin' : undefined,
      };
      sheetRow[x] = made;
      if (made.wrap && colSpan > 1 && rowSpan === 1) merged.push({ made, cell });
      if (box.notes)
        extras.comment(x, y, box.notes.map(({ content }) => textOf(content)).join('\n'));
    }
    return sheetRow;
  });

  const widths = fitWidths(width, needs);
  for (const { made, cell } of merged) {
    made.height = heightOf(`${cell.value}`, spanWidth(widths, cell.x, cell.colSpan));
  }
  return { data, widths };
}

const toStyle = ({ color, background, bold, italic, underline, strike }: Look): CellObject => ({
  textColor: color,
  backgroundColor: background,
  fontWeight: bold ? 'bold' : undefined,
  fontStyle: italic ? 'italic' : undefined,
  textDecoration: underline
    ? { underline, strikethrough: strike }
    : strike
      ? { strikethrough: true }
      : undefined,
});

/** How many groups can fold a row away. Each needs a row of its own that stays. */
function levelOf(row: Row, settings: Settings): number {
  const [outline, nested] = levelsOfRow(row, settings);
  if (settings.outline || settings.nests) return outline + nested;
  return chainOf(row.parent!).filter((group) => group !== row.totalOf && ownLineOf(group)?.totalOf)
    .length;
}

export function checkLength(text: string, x: number, y: number): void {
  if (text.length > MAX_TEXT) {
    fail(
      'limit',
      `The text in row ${y + 1}, column ${x + 1} has ${text.length} characters, and a sheet's cell holds ${MAX_TEXT}. Shorten it.`,
    );
  }
}
