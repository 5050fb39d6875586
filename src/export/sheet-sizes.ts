import { textOf } from '../base/content.js';
import type { TypedValue } from './typed-values.js';

const MIN_WIDTH = 6;
export const MAX_WIDTH = 60;

/** What a cell asks of its columns, in characters. */
export interface Need {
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

/** East Asian characters are twice as wide. */
const widthOf = (line: string): number =>
  line.replace(/[\u2e80-\ud7af\uff00-\uff60]/g, '..').length;

/** Narrow cells go first, so that a merged cell only adds what its columns still lack. */
export function fitWidths(count: number, needs: Need[]): number[] {
  const widths = new Array<number>(count).fill(MIN_WIDTH);
  for (const { x, colSpan, length } of needs.sort((a, b) => a.colSpan - b.colSpan)) {
    const lack = Math.min(length, MAX_WIDTH) + 2 - spanWidth(widths, x, colSpan);
    for (let at = x; lack > 0 && at < x + colSpan; at++) widths[at]! += Math.ceil(lack / colSpan);
  }
  return widths;
}

export const spanWidth = (widths: readonly number[], x: number, colSpan: number): number =>
  widths.slice(x, x + colSpan).reduce((sum, width) => sum + width, 0);

/** In points. A sheet fits a row to its text by itself, unless that is in a merged cell. */
export const heightOf = (text: string, width: number): number =>
  Math.min(
    15 *
      text.split('\n').reduce((lines, line) => lines + Math.ceil((widthOf(line) || 1) / width), 0),
    409,
  );
