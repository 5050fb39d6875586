import { textOf } from '../base/content.js';
import { fail, TableError } from '../base/errors.js';
import { readOptions } from '../base/options.js';
import type { GridSource } from '../grid/grid.js';
import { countHeaderColumns } from '../passes/sample.js';
import { exportRows, planExport } from './cells.js';
import { SheetExtras } from './sheet-extras.js';
import { checkLength, toSheetRows } from './sheet-rows.js';

export interface XlsxOptions {
  /** The name of the sheet. The default is the caption. Cut to what a sheet's name may hold. */
  sheet?: string | number;
  /** Writes the caption as a title row above the table. */
  caption?: boolean;
}

const MAX_ROWS = 1_048_576;
const MAX_COLS = 16_384;
const FONT = { fontFamily: 'Calibri', fontSize: 11 };

/** The table as an Excel workbook, with real merges and typed values. Needs write-excel-file. */
export async function toXlsx(
  source: GridSource,
  options: XlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  readOptions<XlsxOptions>(options, { sheet: 'string or number', caption: '' }, 'toXlsx');
  const plan = planExport(source);
  const { width, grid } = plan;
  const caption = textOf(grid.settings.caption);
  const top = options.caption && caption ? 1 : 0;
  checkSize(
    plan.sections.reduce((sum, { section }) => sum + section.rows.shown.length, top),
    width,
  );
  const write = await loadWriter();

  const rows = [...exportRows(plan)];
  // Details and notes are known only now.
  checkSize(top + rows.length, width);
  const extras = new SheetExtras();
  const { data, widths } = toSheetRows(plan, rows, top, extras);
  if (top) {
    checkLength(caption, 0, 0);
    // Not merged, so that it runs on past a narrow table.
    data.unshift([{ value: extras.text(0, 0, caption), fontWeight: 'bold', fontSize: 14 }]);
    data[0]!.push(...new Array(Math.max(width - 1, 0)).fill(null));
  }
  const blob = await write(
    data,
    {
      sheet: toSheetName(`${options.sheet ?? caption}`),
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: top + rows.filter(({ inHead }) => inHead).length,
      stickyColumnsCount: plan.stub + countHeaderColumns(plan.sheet),
      rightToLeft: plan.attrs?.dir === 'rtl',
    },
    { ...FONT, features: [extras.toFeature(!!(grid.settings.outline || grid.settings.nests))] },
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function checkSize(height: number, width: number): void {
  if (height > MAX_ROWS || width > MAX_COLS) {
    fail(
      'limit',
      `A sheet holds ${MAX_ROWS} rows × ${MAX_COLS} columns, and this table has ${height} × ${width}. Export it in parts, or as CSV.`,
    );
  }
}

/** Excel keeps the name "History" for itself. */
const toSheetName = (name: string): string =>
  name
    .replace(/[[\]/\\:*?\s\p{Cc}]+/gu, ' ')
    .slice(0, 31)
    .replace(/^[' ]+|[' \p{Cs}]+$/gu, '')
    .replace(/^history$/i, '$& 1') || 'Sheet1';

async function loadWriter(): Promise<typeof import('write-excel-file/universal').default> {
  try {
    return (await import('write-excel-file/universal')).default;
  } catch (cause) {
    throw new TableError(
      'missing-peer',
      'toXlsx needs the package write-excel-file. Run: npm install write-excel-file',
      { cause },
    );
  }
}
