import stringWidth from 'string-width';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import type { LayoutCell } from '../html/layout.js';
import type { Side, TextRow } from './text-table.js';
import { linesOf, pad, toTextTable } from './text-table.js';

export interface TextOptions {
  /** The characters of the lines. The default is `unicode`, which has those for drawing boxes. */
  borders?: 'unicode' | 'ascii';
}

const TEXT: Kinds<TextOptions> = { borders: 'string' };

/** The character where lines meet, by the sum of their directions: 1 up, 2 down, 4 left and 8 right. */
const JOINTS = { unicode: ' │││─┘┐┤─└┌├─┴┬┼', ascii: ' |||-+++-+++-+++' };
const HORIZONTAL = 12;

/** The width of what stands between two columns: a line, with a space on each side. */
const GUTTER = 3;
const INDENT = '  ';

/** A cell as it is drawn. */
interface Block extends Pick<LayoutCell, 'x' | 'rowSpan' | 'colSpan'> {
  readonly y: number;
  readonly lines: readonly string[];
  readonly side: Side;
}

/** The block that covers each slot, by row. */
type Owners = readonly (readonly Block[])[];

/** The table as aligned plain text with real spans, for a terminal or an e-mail in a monospaced font. */
export function toText(source: GridSource, options: TextOptions = {}): string {
  const { borders = 'unicode' } = readOptions(options, TEXT, 'toText');
  checkChoice('borders', borders, ['unicode', 'ascii']);
  const {
    captionText,
    captionMarks,
    subtitle,
    width,
    head,
    rows: body,
    notes,
    sides,
  } = toTextTable(source);
  const rows = [...head, ...body];
  const markWidths = sides.map(() => 0);
  for (const { x, colSpan, marks } of rows.flatMap(({ cells }) => cells)) {
    if (colSpan === 1) markWidths[x] = Math.max(markWidths[x]!, stringWidth(bracketed(marks)));
  }
  const blocks = rows.flatMap(({ cells }, y) =>
    cells.map((cell): Block => {
      const { x, rowSpan, colSpan, text, marks, indent, align } = cell;
      const side =
        align ?? (colSpan === 1 ? sides[x]! : y < head.length && x > 0 ? 'center' : 'left');
      // Every number leaves room for the widest mark in its column, so that the digits line up.
      const room = side === 'right' && colSpan === 1 ? markWidths[x]! : 0;
      const lines = linesOf(text + bracketed(marks)).map((line) => INDENT.repeat(indent) + line);
      lines[lines.length - 1] += ' '.repeat(Math.max(room - stringWidth(bracketed(marks)), 0));
      return { x, y, rowSpan, colSpan, lines, side };
    }),
  );
  const owners = ownersOf(blocks, rows.length);
  const around = (text: string): string[] => (text ? linesOf(text) : []);
  const lines = [
    ...around(captionText + bracketed(captionMarks)),
    ...around(subtitle),
    ...(rows.length
      ? draw(blocks, owners, dividersOf(rows, blocks, owners, head.length), width, JOINTS[borders])
      : []),
    ...notes.flatMap(({ marks, text }) => around(`${bracketed(marks)} ${text}`)),
  ];
  return lines.map((line) => `${line}\n`).join('');
}

const bracketed = (marks: string): string => marks && `[${marks}]`;

/**
 * For each row, and then the end, whether a line is drawn above it. Plain rows have none between them. Lines set
 * off sections and totals, and show where a span or a text of several lines ends.
 */
function dividersOf(
  rows: readonly TextRow[],
  blocks: readonly Block[],
  owners: Owners,
  headHeight: number,
): boolean[] {
  const dividers = rows.map(
    ({ section, role }, y) =>
      y < headHeight ||
      section !== rows[y - 1]?.section ||
      (role === 'total' && rows[y]!.cells.every(({ indent }) => !indent)),
  );
  for (const { y, rowSpan, lines } of blocks) {
    if (rowSpan > 1 || lines.length > 1) dividers[y] = dividers[y + rowSpan] = true;
  }
  // Where two rows are divided differently, their vertical lines end at a divider.
  const edgesOf = owners.map((row) => row.map((owner, x) => +(owner.x === x)).join(''));
  return [...edgesOf.map((edges, y) => dividers[y] || edges !== edgesOf[y - 1]), true];
}

function ownersOf(blocks: readonly Block[], height: number): Owners {
  const owners = Array.from({ length: height }, (): Block[] => []);
  for (const block of blocks) {
    for (const row of owners.slice(block.y, block.y + block.rowSpan)) {
      for (let x = block.x; x < block.x + block.colSpan; x++) row[x] = block;
    }
  }
  return owners;
}

/** The size of each row or column, such that every span has its room. `between` is the room at the edge before one. */
function fitSizes(
  count: number,
  needs: readonly (readonly [start: number, span: number, size: number])[],
  between: (at: number) => number,
): number[] {
  const sizes = new Array<number>(count).fill(1);
  // Small spans go first, so that a large one only adds what its rows or columns still lack.
  for (const [start, span, size] of needs.toSorted((a, b) => a[1] - b[1])) {
    let lack = size - roomOf(sizes, start, span, between);
    for (let left = span; lack > 0; left--) {
      const share = Math.ceil(lack / left);
      sizes[start + span - left]! += share;
      lack -= share;
    }
  }
  return sizes;
}

const roomOf = (
  sizes: readonly number[],
  start: number,
  span: number,
  between: (at: number) => number,
): number =>
  sizes
    .slice(start, start + span)
    .reduce((room, size, at) => room + size + (at ? between(start + at) : 0), 0);

function draw(
  blocks: readonly Block[],
  owners: Owners,
  dividers: readonly boolean[],
  width: number,
  joints: string,
): string[] {
  const gutter = (): number => GUTTER;
  const widest = (lines: readonly string[]): number =>
    lines.reduce((most, line) => Math.max(most, stringWidth(line)), 0);
  const widths = fitSizes(
    width,
    blocks.map(({ x, colSpan, lines }) => [x, colSpan, widest(lines)]),
    gutter,
  );
  const heights = fitSizes(
    owners.length,
    blocks.map(({ y, rowSpan, lines }) => [y, rowSpan, lines.length]),
    (y) => +dividers[y]!,
  );

  /** How many lines of each block have been written. */
  const written = new Map<Block, number>();
  const nextLineOf = (block: Block): string => {
    const at = written.get(block) ?? 0;
    written.set(block, at + 1);
    return ` ${pad(block.lines[at] ?? '', roomOf(widths, block.x, block.colSpan, gutter), block.side)} `;
  };
  /** The line between two rows of slots. A block that is in both goes on through it, so equal rows give a line of text. */
  const lineBetween = (above: readonly Block[] = [], below: readonly Block[] = []): string => {
    let line = '';
    for (let x = 0; x <= width; ) {
      const [up, down] = [above, below].map((row) => +(row[x - 1] !== row[x]));
      const [left, right] = [x - 1, x].map((at) => +(above[at] !== below[at]));
      line += joints[up! + 2 * down! + 4 * left! + 8 * right!];
      const through = right ? undefined : above[x];
      if (through) line += nextLineOf(through);
      else if (x < width) line += joints[HORIZONTAL]!.repeat(widths[x]! + GUTTER - 1);
      x += through?.colSpan ?? 1;
    }
    return line;
  };
  return dividers.flatMap((hasDivider, y) => [
    ...(hasDivider ? [lineBetween(owners[y - 1], owners[y])] : []),
    ...Array.from({ length: heights[y] ?? 0 }, () => lineBetween(owners[y], owners[y])),
  ]);
}
