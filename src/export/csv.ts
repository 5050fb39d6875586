import { fail, quote } from '../base/errors.js';
import { checkNames } from '../base/options.js';
import type { GridSource } from '../grid/grid.js';
import { isMissing, isNumeric, scalarText } from '../values/value.js';
import { exportRows, planExport } from './cells.js';

export interface CsvOptions {
  /** One character. The default is a comma. */
  separator?: string;
  /** Starts the text with a byte-order mark, by which Excel knows UTF-8. */
  bom?: boolean;
  /** Whether a span's value fills all its fields, which is the default, or only the first. */
  spans?: 'repeat' | 'once';
}

/** Full-width forms count too, as some spreadsheets take them for formulas. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** The values of a table as CSV (RFC 4180). Text that could run as a formula gets a leading `'`. */
export function toCsv(source: GridSource, options: CsvOptions = {}): string {
  checkNames('toCsv', options, ['separator', 'bom', 'spans']);
  const { separator = ',', bom = false, spans = 'repeat' } = options;
  if (!/^[^"\r\n]$/u.test(separator)) {
    fail(
      'invalid-option',
      `The separator is one character other than a quote or a line break, not ${quote(separator)}.`,
    );
  }
  if (spans !== 'repeat' && spans !== 'once') {
    fail('invalid-option', `spans is "repeat" or "once", not ${quote(spans)}.`);
  }

  const plan = planExport(source);
  const fields = new Array<string>(plan.width).fill('');
  let csv = bom ? '\ufeff' : '';
  for (const { cells } of exportRows(plan)) {
    // A field that no cell starts in still holds the value of the span from above.
    if (spans === 'once') fields.fill('');
    for (const { x, colSpan, value } of cells) {
      fields.fill(toField(value, separator), x, x + (spans === 'once' ? 1 : colSpan));
    }
    // Readers skip an empty line, which would lose the row.
    csv += `${fields.join(separator) || '""'}\r\n`;
  }
  return csv;
}

function toField(value: unknown, separator: string): string {
  if (isMissing(value) && typeof value !== 'string') return '';
  const text = scalarText(value);
  const safe = FORMULA.test(text) && !isNumeric(value) ? `'${text}` : text;
  // All usual separators are quoted: a reader that guesses another must not split off a formula.
  return /[",;\t\r\n]/.test(safe) || safe.includes(separator)
    ? `"${safe.replaceAll('"', '""')}"`
    : safe;
}
