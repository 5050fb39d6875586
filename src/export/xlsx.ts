import type { CellObject } from 'write-excel-file/universal';
import { textOf } from '../base/content.js';
import { fail, TableError } from '../base/errors.js';
import { checkNames } from '../base/options.js';
import type { GridSource } from '../grid/grid.js';
import { countHeaderColumns } from '../passes/sample.js';
import { exportRows, planExport } from './cells.js';
import { type TypedValue, XlsxValues } from './xlsx-values.js';

export interface XlsxOptions {
  /** The name of the sheet. The default is the caption. Cut to what a sheet's name may hold. */
  sheet?: string;
}

const MAX_ROWS = 1_048_576;
const MAX_COLS = 16_384;
const MAX_TEXT = 32_767;
const MIN_WIDTH = 6;
const MAX_WIDTH = 60;

/** The table as an Excel workbook, with real merges and typed values. Needs write-excel-file. */
export async function toXlsx(
  source: GridSource,
  options: XlsxOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkNames('toXlsx', options, ['sheet']);
  const plan = planExport(source);
  const { width, grid } = plan;
  const height = plan.sections.reduce((sum, { section }) => sum + section.rows.shown.length, 0);
  if (height > MAX_ROWS || width > MAX_COLS) {
    fail(
      'limit',
      `A sheet holds ${MAX_ROWS} rows × ${MAX_COLS} columns, and this table has ${height} × ${width}. Export it in parts, or as CSV.`,
    );
  }
  const write = await loadWriter();

  const values = new XlsxValues(grid.settings);
  const needs: { x: number; colSpan: number; length: number }[] = [];
  let stickyRowsCount = 0;
  const data = Array.from(exportRows(plan), ({ inHead, isTotal, cells }, y) => {
    if (inHead) stickyRowsCount++;
    const row = new Array<CellObject | null>(width).fill(null);
    for (const cell of cells) {
      const { x, rowSpan, colSpan, header } = cell;
      const { value, format } = values.of(cell);
      if (typeof value === 'string' && value.length > MAX_TEXT) {
        fail(
          'limit',
          `The text in row ${y + 1}, column ${x + 1} has ${value.length} characters, and a sheet's cell holds ${MAX_TEXT}. Shorten it.`,
        );
      }
      const length = lengthOf({ value, format }, cell.content);
      needs.push({ x, colSpan, length });
      row[x] = {
        value: typeof value === 'string' ? escapeText(value) : value,
        ...(format && { format }),
        ...((header || isTotal) && { fontWeight: 'bold' }),
        ...(rowSpan > 1 && { rowSpan, alignVertical: inHead ? 'bottom' : 'top' }),
        ...(colSpan > 1 && { columnSpan: colSpan, ...(inHead && { align: 'center' }) }),
        ...(typeof value === 'string' &&
          (length > MAX_WIDTH || value.includes('\n')) && { wrap: true }),
      };
    }
    return row;
  });

  const name = options.sheet ?? textOf(grid.settings.caption);
  const blob = await write(data, {
    sheet:
      name
        .replace(/[[\]/\\:*?\s]+/g, ' ')
        .slice(0, 31)
        .replace(/^[' ]+|[' ]+$/g, '') || 'Sheet1',
    columns: fitWidths(width, needs).map((width) => ({ width })),
    stickyRowsCount,
    stickyColumnsCount: plan.stub + countHeaderColumns(plan.sheet),
    rightToLeft: plan.attrs?.dir === 'rtl',
  }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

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

/** The file format spells what XML cannot hold as `_xHHHH_`. The writer would drop it. */
function escapeText(text: string): string {
  const special = /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufdd0-\ufdef\ufffd-\uffff]/giu;
  return text.replace(
    special,
    (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** How many characters wide a cell will be. A number that does not fit shows as ####. */
function lengthOf({ value, format }: TypedValue, content: unknown): number {
  if (value instanceof Date) return Math.max(format!.length, textOf(content).length);
  if (format) return Math.max(textOf(content).length, `${Math.trunc(value as number)}`.length);
  // East Asian characters are twice as wide.
  const lines = `${value ?? ''}`.replace(/[\u2e80-\ud7af\uff00-\uff60]/g, '..').split('\n');
  return lines.reduce((most, line) => Math.max(most, line.length), 0);
}

/** Narrow cells go first, so that a merged cell only adds what its columns still lack. */
function fitWidths(
  count: number,
  needs: { x: number; colSpan: number; length: number }[],
): number[] {
  const widths = new Array<number>(count).fill(MIN_WIDTH);
  for (const { x, colSpan, length } of needs.sort((a, b) => a.colSpan - b.colSpan)) {
    const lack =
      Math.min(length, MAX_WIDTH) +
      2 -
      widths.slice(x, x + colSpan).reduce((sum, width) => sum + width);
    for (let at = x; lack > 0 && at < x + colSpan; at++) widths[at]! += Math.ceil(lack / colSpan);
  }
  return widths;
}
