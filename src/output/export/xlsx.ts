import { textOf } from '../../core/base/content.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import { countHeaderColumns } from '../../features/theme/sample.js';
import { EXPORT, type ExportOptions, exportRows, planExport } from './cells.js';
import { checkGridSize, checkSheetSize, checkTextLength } from './sheet-limits.js';
import { toSheetRows } from './sheet-rows.js';
import { frozenOf, pageSetupOf } from './sheet-window.js';
import { writeWorkbook } from './workbook/write-workbook.js';

export interface XlsxOptions extends ExportOptions {
  /** The name of the sheet, shortened and cleaned to fit Excel's rules. The default is the caption. */
  sheet?: string | number;
  /** Writes the caption as a title row above the table. */
  caption?: boolean;
}

const XLSX: Kinds<XlsxOptions> = { ...EXPORT, sheet: 'string or number', caption: 'boolean' };

/** The table as an Excel workbook, with real merges and typed values. */
export async function toXlsx(
  source: GridSource,
  options: XlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  readOptions(options, XLSX, 'toXlsx');
  const grid = toGrid(source);
  const { settings } = grid;
  const caption = textOf(settings.caption);
  const top = options.caption && caption ? 1 : 0;
  checkGridSize(grid, top, options);
  const plan = planExport(grid, options);
  const tableRows = [...exportRows(plan)];
  checkSheetSize(top + tableRows.length, plan.width);

  const { rows, widths } = toSheetRows(plan, tableRows, top);
  if (top) {
    checkTextLength(caption, 0, 0);
    // Not merged, so that the caption can overflow past a narrow table.
    rows.unshift({ cells: [{ value: caption, style: { bold: true, size: 14 } }] });
  }
  const headers = {
    rows: top + tableRows.filter(({ inHead }) => inHead).length,
    cols: plan.stub + countHeaderColumns(plan.sheet),
  };
  return writeWorkbook({
    name: `${options.sheet ?? caption}`,
    rows,
    widths,
    frozen: frozenOf(headers, widths),
    page: pageSetupOf(headers, widths, rows),
    rightToLeft: plan.attrs?.dir === 'rtl',
    summaryAbove: !!(settings.outline || settings.isTree),
  });
}
