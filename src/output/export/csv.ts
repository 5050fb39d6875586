import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import { isMissing, isNumeric, scalarText } from '../../core/values/value.js';
import type { ExportCell, ExportOptions } from './cells.js';
import { EXPORT, exportRows, planExport } from './cells.js';
import { escapeFormula, inQuotes } from './fields.js';
import { WallClock } from './wall-clock.js';

export interface CsvOptions extends ExportOptions {
  /** One character. The default is a comma. */
  separator?: string;
  /** Starts the text with a byte-order mark, from which Excel detects UTF-8. */
  bom?: boolean;
  /** Whether a span's value fills all its fields, which is the default, or only the first. */
  spans?: 'repeat' | 'once';
  /** The mark before the fraction of a number. The default is a point. */
  decimal?: '.' | ',';
  /** `local` writes dates as the table's time zone shows them. The default is ISO 8601 in UTC. */
  dates?: 'utc' | 'local';
}

const CSV: Kinds<CsvOptions> = {
  ...EXPORT,
  separator: 'string',
  bom: 'boolean',
  spans: '',
  decimal: '',
  dates: '',
};

/** The values of a table as CSV (RFC 4180). Text that could run as a formula gets a leading `'`. */
export function toCsv(source: GridSource, options: CsvOptions = {}): string {
  readOptions(options, CSV, 'toCsv');
  const { separator = ',', bom = false, spans = 'repeat', decimal = '.', dates = 'utc' } = options;
  if (!/^[^"\r\n]$/u.test(separator)) {
    fail(
      'invalid-option',
      `The separator is one character other than a quote or a line break, not ${quote(separator)}.`,
    );
  }
  checkChoice('spans', spans, ['repeat', 'once']);
  checkChoice('decimal', decimal, ['.', ',']);
  checkChoice('dates', dates, ['utc', 'local']);

  const plan = planExport(source, options);
  const clock = dates === 'local' ? new WallClock() : undefined;
  const fields = new Array<string>(plan.width).fill('');
  let csv = bom ? '\ufeff' : '';
  for (const { cells } of exportRows(plan)) {
    // A field that no cell starts in still holds the value of the span from above.
    if (spans === 'once') fields.fill('');
    for (const cell of cells) {
      const end = cell.x + (spans === 'once' ? 1 : cell.colSpan);
      fields.fill(toField(cell, clock?.of(cell), decimal, separator), cell.x, end);
    }
    // CSV parsers skip an empty line, which would lose the row.
    csv += `${fields.join(separator) || '""'}\r\n`;
  }
  return csv;
}

function toField(
  { value, header }: ExportCell,
  local: Date | undefined,
  decimal: string,
  separator: string,
): string {
  if (isMissing(value) && typeof value !== 'string') return '';
  let text = local
    ? scalarText(local)
        .replace('T', ' ')
        .replace(/(\.000)?Z$/, '')
    : scalarText(value);
  if (!isNumeric(value)) text = escapeFormula(text);
  // A header such as "2.1" is a name, and keeps its point.
  else if (!local && !(header && typeof value === 'string')) text = text.replace('.', decimal);
  // Quote every common separator, so that a parser that guesses the wrong one cannot split off a formula.
  const special = isNumeric(value) ? /[\t\r\n]/ : /[",;\t\r\n]/;
  return special.test(text) || text.includes(separator) ? inQuotes(text) : text;
}
