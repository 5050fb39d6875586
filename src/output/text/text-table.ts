import stringWidth from 'string-width';
import type { GridSource } from '../../core/grid/grid.js';
import { isMissing, valueKind } from '../../core/values/value.js';
import type { Layout, LayoutCell, LayoutRow } from '../html/layout.js';
import { layout } from '../html/layout.js';

export type Side = NonNullable<LayoutCell['align']>;

export interface TextRow extends LayoutRow {
  /** The position of its section. */
  readonly section: number;
}

/** A layout, with its notes taken out of the rows. */
export interface TextTable
  extends Pick<Layout, 'captionText' | 'captionMarks' | 'subtitle' | 'width'> {
  readonly head: readonly TextRow[];
  /** The rows of the bodies and the foot. */
  readonly rows: readonly TextRow[];
  readonly notes: readonly LayoutCell[];
  /** The alignment of each column. */
  readonly sides: readonly Side[];
}

export function toTextTable(source: GridSource): TextTable {
  const { sections, ...table } = layout(source);
  const rowsOf = (isHead: boolean): TextRow[] =>
    sections.flatMap(({ tag, rows }, section) =>
      (tag === 'thead') === isHead ? rows.map((row) => ({ ...row, section })) : [],
    );
  const [head, others] = [rowsOf(true), rowsOf(false)];
  const rows = others.filter(({ role }) => role !== 'note');
  const notes = others.flatMap(({ role, cells }) => (role === 'note' ? cells : []));
  return { ...table, head, rows, notes, sides: sidesOf(rows, table.width) };
}

/** As in the theme, numbers stand on the right, unless they are headers or codes such as "01234". */
const sideOf = ({ align, tag, value }: LayoutCell): Side =>
  align ??
  (tag === 'td' && valueKind(value) === 'number' && !/^0\d/.test(`${value}`) ? 'right' : 'left');

/** Each column is aligned as most of its cells are, since Markdown has one alignment for a whole column. */
function sidesOf(rows: readonly TextRow[], width: number): Side[] {
  const votes = Array.from({ length: width }, () => ({ left: 0, center: 0, right: 0 }));
  for (const { cells, role } of rows) {
    for (const cell of role === 'detail' ? [] : cells) {
      if (cell.colSpan === 1 && (cell.align || !isMissing(cell.value)))
        votes[cell.x]![sideOf(cell)]++;
    }
  }
  return votes.map(({ left, center, right }) =>
    left >= Math.max(center, right) ? 'left' : center > right ? 'center' : 'right',
  );
}

/** The lines of a text. A control character could command a terminal, or reorder the rest of a line. */
export const linesOf = (text: string): string[] =>
  text.split(/\r\n|[\n\r\v\f\x85\u2028\u2029]/).map((line) =>
    line
      .replaceAll('\t', ' ')
      .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd')
      .trim(),
  );

/** Pads a line to a number of a terminal's columns. */
export function pad(line: string, width: number, side: Side): string {
  const room = Math.max(width - stringWidth(line), 0);
  const before = side === 'right' ? room : side === 'center' ? room >> 1 : 0;
  return ' '.repeat(before) + line + ' '.repeat(room - before);
}
