import { isObject, textOf } from '../../core/base/content.js';
import { fail, TableError } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import { countHeaderColumns } from '../../features/theme/sample.js';
import { EXPORT, type ExportOptions, exportRows, planExport } from './cells.js';
import { checkGridSize, checkSheetSize, checkTextLength } from './sheet-limits.js';
import { toSheetRows } from './sheet-rows.js';
import { frozenOf, pageSetupOf } from './sheet-window.js';
import type { CellStyle, Worksheet } from './workbook/model.js';
import { writeWorkbook } from './workbook/write-workbook.js';

export interface XlsxOptions extends ExportOptions {
  /** The name of the sheet, shortened and cleaned to fit Excel's rules. The default is the caption. */
  sheet?: string | number;
  /** Writes the caption and the subtitle as title rows above the table. */
  caption?: boolean;
}

/** One of several sheets. Its own options replace those that `toXlsx` gets for all. */
export type XlsxSheet = GridSource | (XlsxOptions & { grid: GridSource });

const XLSX: Kinds<XlsxOptions> = { ...EXPORT, sheet: 'string or number', caption: 'boolean' };

const CAPTION_STYLE: CellStyle = { bold: true, size: 14 };
const SUBTITLE_STYLE: CellStyle = { color: '#525252' };

/** The table as an Excel workbook, with real merges and typed values. A list gives a sheet for each table. */
export async function toXlsx(
  source: GridSource | readonly XlsxSheet[],
  options: XlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const shared = readOptions(options, XLSX, 'toXlsx');
  if (!isList(source)) return writeWorkbook([toWorksheet(source, shared)]);
  if (!source.length) fail('invalid-value', 'toXlsx got an empty list. A workbook needs a sheet.');
  return writeWorkbook(Array.from(source, (sheet, index) => readSheet(sheet, index, shared)));
}

const isList = (source: unknown): source is readonly XlsxSheet[] => Array.isArray(source);

function readSheet(given: XlsxSheet, index: number, shared: XlsxOptions): Worksheet {
  try {
    // A builder or a query also has a `grid`, which is a method.
    if (!isObject(given) || !('grid' in given) || typeof given.grid === 'function')
      return toWorksheet(given as GridSource, shared);
    const { grid, ...own } = given;
    return toWorksheet(grid as GridSource, { ...shared, ...readOptions(own, XLSX, 'toXlsx') });
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    throw new TableError(error.code, `In sheet ${index + 1}: ${error.message}`, error);
  }
}

function toWorksheet(source: GridSource, options: XlsxOptions): Worksheet {
  const grid = toGrid(source);
  const { settings } = grid;
  const caption = textOf(settings.caption);
  const titles = [
    { value: caption, style: CAPTION_STYLE },
    { value: textOf(settings.subtitle), style: SUBTITLE_STYLE },
  ].filter(({ value }) => options.caption && value);
  const top = titles.length;
  for (const [y, { value }] of titles.entries()) checkTextLength(value, 0, y);
  checkGridSize(grid, top, options);
  const plan = planExport(grid, options);
  const tableRows = [...exportRows(plan)];
  checkSheetSize(top + tableRows.length, plan.width);

  const { rows, widths } = toSheetRows(plan, tableRows, top);
  // Not merged, so that a title can overflow past a narrow table.
  rows.unshift(...titles.map((title) => ({ cells: [title] })));
  const headers = {
    rows: top + tableRows.filter(({ inHead }) => inHead).length,
    cols: plan.stub + countHeaderColumns(plan.sheet),
  };
  return {
    name: `${options.sheet ?? caption}`,
    rows,
    widths,
    frozen: frozenOf(headers, widths),
    page: pageSetupOf(headers, widths, rows),
    rightToLeft: plan.attrs?.dir === 'rtl',
    summaryAbove: !!(settings.outline || settings.isTree),
  };
}
