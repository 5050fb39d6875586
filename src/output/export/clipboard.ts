import { startSideOf } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { TableError } from '../../core/base/errors.js';
import { escapeHtml } from '../../core/base/escape.js';
import { readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import { toMoment } from '../../core/values/dates.js';
import { isMissing, isNumeric, scalarText } from '../../core/values/value.js';
import { indentAt } from '../../features/indent/levels.js';
import { printAttributes } from '../html/attributes.js';
import type { ExportCell, ExportOptions, ExportRow } from './cells.js';
import { EXPORT, exportRows, planExport } from './cells.js';
import { ExportStyles, rightAligned } from './export-style.js';
import { escapeFormula, inQuotes } from './fields.js';
import { TypedValues } from './typed-values.js';

/**
 * Puts a table on the clipboard as HTML with merged cells, and as tab-separated text. Browsers allow
 * this only in response to a click or a key press.
 */
export async function copyTable(source: GridSource, options: ExportOptions = {}): Promise<void> {
  // When `copyTable` is bound as an event handler, `options` is the event.
  if (!('target' in Object(options))) readOptions(options, EXPORT, 'copyTable');
  const plan = planExport(source, options);
  const rows = [...exportRows(plan)];
  const flavours = Object.entries({
    'text/html': toMarkup(plan, rows),
    'text/plain': toTsv(plan.width, rows),
  });
  if (globalThis.navigator?.clipboard && 'ClipboardItem' in globalThis) {
    const blobs = flavours.map(([type, text]) => [type, new Blob([text], { type })]);
    return navigator.clipboard
      .write([new ClipboardItem(Object.fromEntries(blobs))])
      .catch(failToCopy);
  }
  // Without HTTPS there is no Clipboard API, so fall back on `execCommand`.
  const onCopy = (event: ClipboardEvent): void => {
    event.preventDefault();
    for (const [type, text] of flavours) event.clipboardData!.setData(type, text);
  };
  const page = globalThis.document;
  page?.addEventListener('copy', onCopy);
  const hasCopied = page?.execCommand?.('copy');
  page?.removeEventListener('copy', onCopy);
  if (!hasCopied) failToCopy();
}

function failToCopy(cause?: unknown): never {
  throw new TableError(
    'invalid-option',
    'copyTable may not use the clipboard. Call it in a browser, straight from a click or a key, on a page that has the focus and the permission. An iframe needs allow="clipboard-write".',
    cause === undefined ? undefined : { cause },
  );
}

/** The displayed text. An amount such as "-€5" is not a formula, and is not escaped. */
function shownText({ value, content }: ExportCell): string {
  const text = textOf(content) || (isMissing(value) ? '' : scalarText(value));
  return isNumeric(value) && !/[(=@!|＝＠]/.test(text) ? text : escapeFormula(text);
}

function toTsv(width: number, rows: readonly ExportRow[]): string {
  const lines = rows.map(({ cells }) => {
    const fields = new Array<string>(width).fill('');
    for (const cell of cells) {
      const text = shownText(cell);
      fields[cell.x] = /["\t\r\n]/.test(text) ? inQuotes(text) : text;
    }
    return fields.join('\t');
  });
  return lines.join('\n');
}

function toMarkup(
  { grid, stub }: ReturnType<typeof planExport>,
  rows: readonly ExportRow[],
): string {
  const values = new TypedValues(grid.settings);
  const styles = new ExportStyles();
  const numeric = rightAligned(rows, ({ value }) => isNumeric(value));
  const toCell = (row: ExportRow, cell: ExportCell): string => {
    const { x, rowSpan, colSpan, header } = cell;
    const { color, background, bold, italic, underline, strike, align } = styles.of(row, cell);
    const { value } = values.of(cell);
    const indent = indentAt(row.row, x, stub, grid.settings);
    const defaultAlign =
      colSpan === 1 ? numeric.has(x) && 'right' : row.inHead && x >= stub && 'center';
    const style = {
      color,
      backgroundColor: background,
      fontWeight: bold ? 'bold' : header && 'normal',
      fontStyle: italic && 'italic',
      textDecoration: [underline && 'underline', strike && 'line-through']
        .filter(Boolean)
        .join(' '),
      textAlign: align ?? (defaultAlign || (header && startSideOf(grid.settings.attrs))),
      verticalAlign: rowSpan > 1 && 'top',
      paddingLeft: indent > 0 && 20 * indent,
    };
    // A spreadsheet would read "007" as 7 and "1-2" as a date, and "1.234" by its own locale.
    const typed =
      typeof value === 'number'
        ? { sdval: value, 'data-sheets-value': `{"1":3,"3":${value}}` }
        : typeof value === 'string' && !toMoment(value) && /\d/.test(value)
          ? { sdnum: '1033;0;@', style: { ...style, 'mso-number-format': '"\\@"' } }
          : undefined;
    const attrs = {
      rowSpan: rowSpan > 1 && rowSpan,
      colSpan: colSpan > 1 && colSpan,
      style,
      ...typed,
    };
    const tag = header ? 'th' : 'td';
    // Without this style, Excel gives each line a row of its own.
    const text = escapeHtml(shownText(cell)).replace(
      /\r?\n/g,
      '<br style="mso-data-placement:same-cell">',
    );
    return `<${tag}${printAttributes(attrs)}>${text}</${tag}>`;
  };
  const [head, body] = [true, false].map((inHead) =>
    rows
      .filter((row) => row.inHead === inHead)
      .map((row) => `<tr>${row.cells.map((cell) => toCell(row, cell)).join('')}</tr>`)
      .join(''),
  );
  const attrs = printAttributes({
    dir: grid.settings.attrs?.dir,
    border: 1,
    style: 'border-collapse:collapse',
  });
  return `<meta charset="utf-8"><table${attrs}>${head && `<thead>${head}</thead>`}<tbody>${body}</tbody></table>`;
}
