import { textOf } from '../../core/base/content.js';
import type { TypedValue } from './typed-values.js';

const MIN_WIDTH = 6;
export const MAX_WIDTH = 60;
/** In points. */
const LINE_HEIGHT = 15;
const MAX_HEIGHT = 409;

/** The width that a cell needs from its columns, in characters. */
export interface RequiredWidth {
  readonly x: number;
  readonly colSpan: number;
  readonly length: number;
}

/** How many characters wide a cell will be. A number that does not fit shows as ####. */
export function lengthOf({ value, format }: TypedValue, content: unknown): number {
  const lengths = [
    format ? textOf(content) : '',
    value instanceof Date ? format!.replace(/\[.*?\]|["\\]/g, '') : '',
    typeof value === 'number' && format ? `${Math.trunc(value)}` : format ? '' : `${value ?? ''}`,
  ].flatMap((text) => text.split('\n').map(widthOf));
  return lengths.reduce((most, length) => Math.max(most, length));
}

/** An upper estimate of what a user's own format adds to a value: its literals and places, and group separators. */
export function ownFormatMargin(value: unknown, code: string): number {
  const sections = code.replace(/\[\$([^\]-]*).*?\]|\[.*?\]|["\\#]/g, '$1').split(';');
  const separators = typeof value === 'number' ? `${Math.trunc(value)}`.length / 3 : 0;
  return Math.ceil(Math.max(...sections.map(widthOf)) + separators);
}

/** East Asian characters are twice as wide. A sheet's font is proportional, so a terminal's exact widths would add nothing. */
const widthOf = (line: string): number =>
  line.replace(/[\u2e80-\ud7af\uff00-\uff60]/g, '..').length;

/** Narrow cells go first, so that a merged cell only adds what its columns still lack. */
export function fitWidths(count: number, required: RequiredWidth[]): number[] {
  const widths = new Array<number>(count).fill(MIN_WIDTH);
  for (const { x, colSpan, length } of required.sort((a, b) => a.colSpan - b.colSpan)) {
    const shortfall = Math.min(length, MAX_WIDTH) + 2 - spanWidth(widths, x, colSpan);
    for (let at = x; shortfall > 0 && at < x + colSpan; at++)
      widths[at]! += Math.ceil(shortfall / colSpan);
  }
  return widths;
}

export const spanWidth = (widths: readonly number[], x: number, colSpan: number): number =>
  widths.slice(x, x + colSpan).reduce((sum, width) => sum + width, 0);

/** A cell whose text may take several lines. */
export interface WrappedCell {
  readonly x: number;
  readonly y: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  readonly text: string;
}

/**
 * The heights of rows in points, by row. A spreadsheet auto-fits rows to their text but ignores
 * merged cells, so only the rows that merged cells make taller get an explicit height.
 */
export function fitHeights(
  cells: readonly WrappedCell[],
  widths: readonly number[],
): Map<number, number> {
  const lines = new Map<number, number>();
  const fixed = new Set<number>();
  const linesAt = (y: number): number => lines.get(y) ?? 1;
  // Small cells go first, so that a merged cell only adds what its rows still lack.
  const bySize = cells.toSorted((a, b) => a.rowSpan - b.rowSpan || a.colSpan - b.colSpan);
  for (const { x, y, rowSpan, colSpan, text } of bySize) {
    const rows = Array.from({ length: rowSpan }, (_, at) => y + at);
    const needed = countLines(text, spanWidth(widths, x, colSpan));
    const shortfall = rows.reduce((rest, row) => rest - linesAt(row), needed);
    if (shortfall <= 0) continue;
    for (const row of rows) {
      lines.set(row, linesAt(row) + shortfall / rowSpan);
      if (rowSpan * colSpan > 1) fixed.add(row);
    }
  }
  return new Map(
    Array.from(fixed, (y) => [y, Math.min(Math.ceil(LINE_HEIGHT * linesAt(y)), MAX_HEIGHT)]),
  );
}

const countLines = (text: string, width: number): number =>
  text.split('\n').reduce((lines, line) => lines + Math.ceil((widthOf(line) || 1) / width), 0);
