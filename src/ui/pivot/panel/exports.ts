// Downloads and prints the whole view. The writers are imported when a reader first asks for one.

import { textOf } from '../../../core/base/content.js';
import { escapeHtml } from '../../../core/base/escape.js';
import type { PivotContext } from '../controller/context.js';
import { chipsOf } from './chips.js';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'print'] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number];

const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** How long a download may take to start, in milliseconds. */
const URL_LIFETIME = 60_000;

/** With more columns, the pages are turned sideways. */
const MAX_PORTRAIT_COLS = 7;

function download(content: BlobPart, type: string, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}

export async function exportView(
  context: PivotContext,
  format: ExportFormat,
  signal: AbortSignal,
): Promise<void> {
  const { controller, gridOptions, layout, words } = context;
  const name = textOf(gridOptions.caption).trim() || 'pivot';
  if (format === 'csv') {
    // A column for each field can be filtered in a spreadsheet, where an indentation cannot.
    const { grid } = await controller.fetchWhole(signal, { outline: false });
    const { toCsv } = await import('../../../output/export/csv.js');
    return download(toCsv(grid, { bom: true }), 'text/csv', `${name}.csv`);
  }
  // Away from the panel, only a note tells that the totals are not of all records.
  const filters = chipsOf(layout, words).filters.filter(({ name }) =>
    layout.filters.has(layout.model.dimensions.get(name)!),
  );
  const { grid } = await controller.fetchWhole(signal, {
    className: `spanwise ${gridOptions.className ?? ''}`,
    notes: [
      ...(gridOptions.notes ?? []),
      ...filters.map(({ title, summary }) => ({ content: `${title}: ${summary}` })),
    ],
  });
  if (format === 'xlsx') {
    const { toXlsx } = await import('../../../output/export/xlsx.js');
    return download(await toXlsx(grid), XLSX_TYPE, `${name}.xlsx`);
  }
  const { printTable } = await import('../../print/print-table.js');
  await printTable(grid, {
    landscape: grid.cols.shown.length > MAX_PORTRAIT_COLS,
    renderNode: (node) => escapeHtml(textOf(node)),
  });
}
