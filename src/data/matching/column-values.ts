// How the `select` and `range` filters see the values of a column.

import { unwrapValue } from '../../core/base/content.js';
import { isBody } from '../../core/grid/grid.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { DAY, toWallClock } from '../../core/values/dates.js';
import { isDateFormat, toFormattedMoment } from '../../core/values/display.js';
import { offsetReader } from '../../core/values/periods.js';
import {
  isMissing,
  isOpaque,
  itemsOf,
  scalarText,
  toScalar,
  valueKind,
} from '../../core/values/value.js';
import { isItem } from '../ids/row-ids.js';
import { shownText } from './shown-text.js';

/** The text by which a `select` filter identifies a value, or `null` for a missing value. */
export const choiceOf = (value: unknown): string | null =>
  (!isMissing(value) && scalarText(toScalar(value)).normalize()) || null;

/** The value that a `select` filter compares. For an object without text, it is the cell's shown text. */
export function choosableValue(sheet: PlainSheet, row: Row, col: Col): unknown {
  const value = sheet.value(row, col);
  return isOpaque(value) && (col.render ?? col.format) ? shownText(sheet, row, col) : value;
}

export const itemsIn = (value: unknown): readonly unknown[] | undefined =>
  typeof value === 'object' && valueKind(value) === 'list'
    ? itemsOf(unwrapValue(value) as Iterable<unknown>)
    : undefined;

/** The first row with a value in a column. Later rows are not materialized. */
export function firstRowWithValue(sheet: PlainSheet, col: Col): Row | undefined {
  for (const { rows } of sheet.grid.sections.filter(isBody)) {
    for (let at = 0; at < rows.shown.length; at++) {
      const row = rows.shown.at(at)!;
      if (isItem(row) && !isMissing(sheet.value(row, col))) return row;
    }
  }
  return undefined;
}

/** Whether a column holds dates, by its format or its first value. Undefined if it has neither. */
export function holdsDates(sheet: PlainSheet, col: Col): boolean | undefined {
  if (col.format && typeof col.format === 'object') return isDateFormat(col.format);
  const row = firstRowWithValue(sheet, col);
  return row && valueKind(sheet.value(row, col)) === 'date';
}

/** Maps a date to its day number in a time zone, counted from 1970, and any other value to NaN. */
export function dayReader(timeZone: string): (scalar: unknown) => number {
  const offsetAt = offsetReader(timeZone);
  return (scalar) => {
    const moment = toFormattedMoment(scalar);
    return moment ? Math.floor(+toWallClock(moment, offsetAt) / DAY) : Number.NaN;
  };
}
