import stringWidth from 'string-width';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import type { LayoutCell } from '../html/layout.js';
import type { Side, TextRow } from './text-table.js';
import { linesOf, pad, toTextTable } from './text-table.js';

export interface MarkdownOptions {
  /** Whether a span's text is only in its first cell, which is the default, or in all of them. */
  spans?: 'once' | 'repeat';
}

const MARKDOWN: Kinds<MarkdownOptions> = { spans: 'string' };

/** A longer cell does not widen its column in the source. */
const MAX_PADDED_WIDTH = 40;
const MIN_WIDTH = 3;

/** The table as GitHub's Markdown, with its caption above and its notes below. Users' text stays text. */
export function toMarkdown(source: GridSource, options: MarkdownOptions = {}): string {
  const { spans = 'once' } = readOptions(options, MARKDOWN, 'toMarkdown');
  checkChoice('spans', spans, ['once', 'repeat']);
  const { captionText, captionMarks, subtitle, width, head, rows, notes, sides } =
    toTextTable(source);
  const lines = [joinHead(head, width), ...fieldsOf(rows, width, spans === 'repeat')];
  const widths = sides.map((_, x) =>
    lines.reduce((most, fields) => {
      const own = stringWidth(fields[x]!);
      return own > MAX_PADDED_WIDTH ? most : Math.max(most, own);
    }, MIN_WIDTH),
  );
  lines.splice(
    1,
    0,
    sides.map((side, x) => delimiterOf(side, widths[x]!)),
  );
  const table = lines.map(
    (fields) => `| ${fields.map((field, x) => pad(field, widths[x]!, sides[x]!)).join(' | ')} |`,
  );
  const paragraphs = [
    bold(escapeMarkdown(captionText)) + superscript(captionMarks),
    escapeParagraph(subtitle),
    width ? table.join('\n') : '',
    ...notes.map(({ marks, text }) =>
      marks ? `${superscript(marks)} ${escapeMarkdown(text)}` : escapeParagraph(text),
    ),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

/** GitHub reads a backslash within an address as part of that address, so addresses are kept from becoming links. */
const escapeMarkdown = (text: string): string =>
  linesOf(text)
    .map((line) => line.replace(/[\\`*_[\]<>|~&$@]|:(?=\/\/)|(?<=www)\./gi, '\\$&'))
    .join('<br>');

/** At the start of a line, more characters have a meaning. */
const escapeParagraph = (text: string): string =>
  escapeMarkdown(text).replace(/^[#+=:-]|(?<=^\d+)[.)]/, '\\$&');

const bold = (markdown: string): string => markdown && `**${markdown}**`;

const superscript = (marks: string): string => marks && `<sup>${escapeMarkdown(marks)}</sup>`;

function markdownOf({ text, marks, indent }: LayoutCell, isBold: boolean): string {
  const escaped = escapeMarkdown(text);
  // Emphasis cannot open between an entity and punctuation unless a space comes first.
  const indentation = indent && text ? `${'&emsp;'.repeat(indent)} ` : '';
  return indentation + (isBold ? bold(escaped) : escaped) + superscript(marks);
}

/** Markdown has one header row, so each column gets all the headers above it. */
function joinHead(head: readonly TextRow[], width: number): string[] {
  const headers = Array.from({ length: width }, (): string[] => []);
  for (const cell of head.flatMap(({ cells }) => cells)) {
    const markdown = markdownOf(cell, false);
    for (const above of markdown ? headers.slice(cell.x, cell.x + cell.colSpan) : [])
      above.push(markdown);
  }
  return headers.map((above) => above.join(' / '));
}

function fieldsOf(rows: readonly TextRow[], width: number, repeats: boolean): string[][] {
  const lines = rows.map(() => new Array<string>(width).fill(''));
  rows.forEach(({ cells, role }, y) => {
    for (const cell of cells) {
      const [rowSpan, colSpan] = repeats ? [cell.rowSpan, cell.colSpan] : [1, 1];
      const markdown = markdownOf(cell, role === 'total' || role === 'heading');
      for (const fields of lines.slice(y, y + rowSpan))
        fields.fill(markdown, cell.x, cell.x + colSpan);
    }
  });
  return lines;
}

const delimiterOf = (side: Side, width: number): string =>
  (side === 'center' ? ':' : '-') + '-'.repeat(width - 2) + (side === 'left' ? '-' : ':');
