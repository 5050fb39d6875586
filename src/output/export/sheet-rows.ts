import { startSideOf } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import type { Settings } from '../../core/grid/grid.js';
import { ownLineOf } from '../../core/grid/headings.js';
import { chainOf } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import { indentAt, levelsOfRow } from '../../features/indent/levels.js';
import { isTextRow } from '../../features/notes/note.js';
import type { ExportCell, ExportRow, planExport } from './cells.js';
import { excelFormatAt } from './excel-format.js';
import { ExportStyles, rightAligned } from './export-style.js';
import { linkIn } from './links.js';
import { checkTextLength } from './sheet-limits.js';
import type { RequiredWidth, WrappedCell } from './sheet-sizes.js';
import { fitHeights, fitWidths, lengthOf, MAX_WIDTH, ownFormatMargin } from './sheet-sizes.js';
import { TypedValues } from './typed-values.js';
import type { CellStyle, SheetRow } from './workbook/model.js';

const MAX_LINKS = 65_530;
const LINK_COLOR = '#0563c1';

/** The cells of a sheet and the widths of its columns. The table starts at row `top`. */
export function toSheetRows(
  { grid, width, stub }: ReturnType<typeof planExport>,
  rows: readonly ExportRow[],
  top: number,
): { rows: SheetRow[]; widths: number[] } {
  const { settings } = grid;
  const values = new TypedValues(settings);
  const typed = new Map(rows.flatMap(({ cells }) => cells.map((cell) => [cell, values.of(cell)])));
  const isNumber = (cell: ExportCell): boolean =>
    /^(number|object)$/.test(typeof typed.get(cell)!.value);
  const numeric = rightAligned(rows, isNumber);
  const start = startSideOf(settings.attrs);
  const lastOfHead = rows.findLastIndex(({ inHead }) => inHead);
  const requiredWidths: RequiredWidth[] = [];
  const wrapped: WrappedCell[] = [];
  const exportStyles = new ExportStyles();
  const styles = new Map<string, CellStyle>();
  const sheetRows = rows.map((): SheetRow => ({ cells: new Array(width) }));
  let links = 0;

  rows.forEach((exportRow, at) => {
    const { row, inHead, cells } = exportRow;
    const sheetRow = sheetRows[at]!;
    if (!inHead) sheetRow.level = levelOf(row.attachedTo ?? row, settings);
    for (const cell of cells) {
      const { x, rowSpan, colSpan, header, box } = cell;
      const link = links < MAX_LINKS ? linkIn(cell.content) : undefined;
      if (link) links++;
      // A link around an icon has no text of its own.
      const { value = link, format: derived } = typed.get(cell)!;
      const isText = typeof value === 'string';
      // A rule's format replaces that of the column, in a sheet as on the page.
      const isOfLine = cell.col && !box.format && isNumber(cell);
      const format = (isOfLine ? excelFormatAt(row, cell.col) : undefined) ?? derived;
      if (isText) checkTextLength(value, x, top + at);
      const cellStyle = exportStyles.of(exportRow, cell);
      const indent = value === undefined ? 0 : indentAt(row, x, stub, settings);
      const length =
        lengthOf({ value, format: derived }, cell.content) +
        2 * indent +
        (format === derived ? 0 : ownFormatMargin(value, format!));
      if (!isTextRow(row)) requiredWidths.push({ x, colSpan, length });
      const headAlign =
        colSpan > 1 ? (x < stub ? start : 'center') : numeric.has(x) ? 'right' : start;
      const own: CellStyle = {
        color: cellStyle.color ?? (link && LINK_COLOR),
        background: cellStyle.background,
        bold: cellStyle.bold,
        italic: cellStyle.italic,
        underline: cellStyle.underline || !!link,
        strike: cellStyle.strike,
        format,
        align: cellStyle.align ?? (inHead ? headAlign : header || indent ? start : undefined),
        verticalAlign: inHead ? 'bottom' : 'top',
        indent,
        wrap: isText && (isTextRow(row) || length > MAX_WIDTH || value.includes('\n')),
        lineBelow: inHead && at + rowSpan > lastOfHead,
        lineAbove: !!row.totalOf && !row.totalOf.parent,
        isBoxed: cellStyle.isBoxed,
      };
      // Cells that look the same share one object.
      const style = remember(styles, Object.values(own).join(), () => own);
      for (const covered of rowSpan * colSpan > 1 ? sheetRows.slice(at, at + rowSpan) : []) {
        covered.cells.fill({ style }, x, x + colSpan);
      }
      const comment = box.notes?.map(({ content }) => textOf(content)).join('\n');
      sheetRow.cells[x] = { value, style, rowSpan, colSpan, link, comment };
      if (style.wrap) wrapped.push({ x, y: at, rowSpan, colSpan, text: `${value}` });
    }
  });

  const widths = fitWidths(width, requiredWidths);
  for (const [y, height] of fitHeights(wrapped, widths)) sheetRows[y]!.height = height;
  return { rows: sheetRows, widths };
}

/** A row's outline level in the sheet. Only groups with a summary row, which stays when collapsed, count. */
function levelOf(row: Row, settings: Settings): number {
  const [outline, nested] = levelsOfRow(row, settings);
  if (settings.outline || settings.isTree) return outline + nested;
  return chainOf(row.parent!).filter((group) => group !== row.totalOf && ownLineOf(group)?.totalOf)
    .length;
}
