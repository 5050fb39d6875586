import { DAY } from '../../core/values/dates.js';
import { isNumeric } from '../../core/values/value.js';
import type { CellText } from './cell-text.js';
import type { SourceNode } from './nodes.js';

/** The attributes from which common table sorters read a sort key. */
const SORT_KEYS = ['data-sort-value', 'data-sort', 'data-order', 'sorttable_customkey'];
const SHEET_EPOCH = Date.UTC(1899, 11, 30);
/** From 1901 to 2199. */
const [FIRST_DAY, LAST_DAY] = [367, 109_574];

export type CellValue = string | number | boolean | undefined;

/** The value in a cell's attributes, if there is one besides its text. */
export function readValue(cell: SourceNode, { text, sortKey }: CellText): CellValue {
  const typed = typedValueOf(cell);
  if (typeof typed === 'boolean') return typed;
  // A spreadsheet shows a code with leading zeros, but stores it as a number without them.
  if (/^0\d+$/.test(text)) return undefined;
  if (typed !== undefined) return asDate(typed, text) ?? typed;
  return [...SORT_KEYS.map((name) => cell.attribute(name)), sortKey].find((key) => key?.trim());
}

/** From Excel, LibreOffice or Google Sheets. */
function typedValueOf(cell: SourceNode): number | boolean | undefined {
  const flag = cell.attribute('x:bool');
  if (flag) return /^(true|1)$/i.test(flag);
  const sheets = cell.attribute('data-sheets-value') ?? '';
  const [, sheetsFlag] = /"1":\s*4\s*,\s*"4":\s*(\w+)/.exec(sheets) ?? [];
  if (sheetsFlag) return /^(true|1)$/.test(sheetsFlag);
  const number =
    cell.attribute('x:num') ||
    cell.attribute('sdval') ||
    /"1":\s*3\s*,\s*"3":\s*([^,}]+)/.exec(sheets)?.[1];
  return isNumeric(number) ? Number(number) : undefined;
}

/**
 * Spreadsheets store dates as day counts. A number is taken as a date if the text shows only parts of that
 * date.
 */
function asDate(serial: number, text: string): string | undefined {
  if (serial < FIRST_DAY || serial > LAST_DAY) return undefined;
  const iso = new Date(SHEET_EPOCH + Math.round((serial * DAY) / 1000) * 1000).toISOString();
  const parts = iso.match(/\d+/g)!.map(Number);
  parts.push(parts[0]! % 100, parts[3]! % 12 || 12);
  const shown = text.match(/\d+/g) ?? [];
  const isDate =
    (shown.length > 2 || (shown.length > 0 && /\p{L}{3}|\//u.test(text))) &&
    shown.every(
      (digits) => digits.length !== 3 && parts.includes(+digits) && Math.abs(+digits - serial) >= 1,
    );
  return isDate ? iso.replace(/(T00:00:00)?\.000Z$/, '') : undefined;
}
