import { fail, quote } from './errors.js';

export const MAX_SLOTS = 10_000_000;
const MAX_LEVELS = 256;

/** Browsers clamp longer spans, which would shift cells, so a longer cell is cut into pieces. */
export const MAX_COL_SPAN = 1000;
export const MAX_ROW_SPAN = 65_534;

/** Call before allocating anything for each slot. */
export function checkSlots(rows: number, cols: number): void {
  if (rows * (cols || 1) > MAX_SLOTS) {
    fail(
      'limit',
      `${rows} rows × ${cols} columns is past the limit of ${MAX_SLOTS} slots. Page the data or use streamRecords.`,
    );
  }
}

export function checkLevels(levels: number, what: string): void {
  if (levels > MAX_LEVELS) {
    fail('limit', `${what} is nested past the limit of ${MAX_LEVELS} levels. Flatten it.`);
  }
}

export function checkRange(caller: string, start: number, count: number): void {
  if (![start, count].every((n) => n >= 0 && (Number.isInteger(n) || n === Infinity))) {
    fail(
      'invalid-option',
      `${caller} takes a start and a count from 0, not ${quote(start)} and ${quote(count)}.`,
    );
  }
}
