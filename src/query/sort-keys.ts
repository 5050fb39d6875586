import { textOf } from '../base/content.js';
import { fail, locate, quote } from '../base/errors.js';
import { flatten } from '../base/flatten.js';
import type { Name } from '../base/names.js';
import type { Sheet } from '../features/rules/sheet.js';
import { computeTotal } from '../features/totals/blocks.js';
import type { Direction } from '../grid/grid.js';
import { BY_LABELS, bodyRows } from '../grid/grid.js';
import { isBlankHeading } from '../grid/headings.js';
import { leavesOf } from '../grid/lines.js';
import type { Col, Row } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import type { Compare } from '../values/compare.js';
import { collatorOf, keyComparer, toSortKey } from '../values/compare.js';
import { isMissing, isOpaque } from '../values/value.js';
import { columnNamed } from './axes.js';
import { columnName } from './column-names.js';

/** One key of a sort. The default direction is `asc`. */
export interface SortBy {
  readonly col: Name;
  readonly direction?: Direction;
}

/** One key of a sort, with the way to read it. */
export interface RowKey {
  readonly name: string;
  readonly direction: Direction;
  /** None for a sort by labels. */
  readonly col?: Col;
  readonly compare?: Compare;
  /** The value of a row, or of a group with these rows. */
  read(line: Row, rows: readonly Row[] | undefined): unknown;
}

export function toRowKey(sheet: Sheet, { col: name, direction = 'asc' }: SortBy): RowKey[] {
  if (direction !== 'asc' && direction !== 'desc') {
    fail('invalid-option', `A direction is "asc" or "desc", not ${quote(direction)}.`);
  }
  if (name === BY_LABELS) {
    return [
      { name, direction, read: (line) => (line.sortKey === undefined ? line.label : line.sortKey) },
    ];
  }
  const [col] = leavesOf(columnNamed(sheet.grid, name));
  if (!col) return [];
  const readRow = sortValueReader(sheet, col);
  const read: RowKey['read'] = (line, rows) => {
    if (!rows) return readRow(line);
    if (hasOwnRow(line, rows, col)) return readRow(rows[0]!);
    if (!sheet.grid.settings.sortGroups) return undefined;
    const total = rows.find((row) => row.totalOf === line && !isBlankHeading(row));
    return total ? readRow(total) : col.total && computeTotal(sheet, col.total, line, col);
  };
  return [{ name: columnName(col), direction, col, compare: col.compare, read }];
}

/** Whether a group's first row holds its value: a record, the first of several values, or a cell. */
export function hasOwnRow(group: Row, [first]: readonly Row[], col: Col | undefined): boolean {
  if (first!.parent === group && !first!.totalOf && (first!.heads ?? first!.pinned)) return true;
  return !!col && cellAt(first!, col)?.row === group;
}

/** Objects, and a column that only `render` fills, are sorted by the text that they show. */
function sortValueReader(sheet: Sheet, col: Col): (row: Row) => unknown {
  const hasNoValues =
    !!col.render &&
    bodyRows(sheet.grid, 'all').every((row) => !row.source || isMissing(sheet.value(row, col)));
  const showsObjects = !col.compare && (col.render ?? col.format);
  return (row) => {
    const value = sheet.value(row, col);
    try {
      return hasNoValues || (showsObjects && typeof value === 'object' && isOpaque(value))
        ? textOf(sheet.content(row, col))
        : value;
    } catch (error) {
      throw locate(error, sheet.describe(row, col));
    }
  };
}

/** The positions of the values of some keys, in their stable sorted order. */
export function orderOf(
  keys: readonly (RowKey & { values: unknown[] })[],
  locale: string,
): number[] {
  const comparers = keys.map((key) => positionComparer(key, locale));
  const [first] = comparers;
  const order = keys[0] ? roughOrderOf(keys[0]) : [];
  try {
    return order.sort(
      comparers.length === 1
        ? (a, b) => first!(a, b) || a - b
        : (a, b) => comparers.reduce((found, compare) => found || compare(a, b), 0) || a - b,
    );
  } catch (error) {
    throw locate(error, `the compare of column ${quote(keys.find((key) => key.compare)?.name)}`);
  }
}

/** Below this, a collator is quick enough by itself. */
const MANY = 500;

/**
 * Long lists of text are first put nearly in order without the collator. The real sort then asks it
 * about once for each value, and not seventeen times. A poor guess costs only time.
 */
function roughOrderOf({ values, direction, compare }: RowKey & { values: unknown[] }): number[] {
  const order = Array.from(values.keys());
  if (compare || values.length < MANY || !values.some((value) => typeof value === 'string')) {
    return order;
  }
  const sign = direction === 'asc' ? 1 : -1;
  const texts = values.map((value) => (typeof value === 'string' ? roughKeyOf(value) : ''));
  return order.sort((a, b) => (texts[a]! < texts[b]! ? -sign : texts[a] === texts[b] ? 0 : sign));
}

/** Without case and accents, and with the length of each number before it. */
const roughKeyOf = (text: string): string =>
  flatten(
    (/[^\0-\x7f]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '') : text)
      .toLowerCase()
      .replace(
        /0*(\d+)/g,
        (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`,
      ),
  );

/** A column of nothing but numbers, or of plain text, is compared without an object for each value. */
function positionComparer(
  { values, direction, compare }: RowKey & { values: unknown[] },
  locale: string,
): (a: number, b: number) => number {
  const sign = direction === 'asc' ? 1 : -1;
  const general = keyComparer(locale, sign, compare);
  if (!compare && values.every(Number.isFinite)) {
    const numbers = Float64Array.from(values as number[]);
    return (a, b) => sign * (numbers[a]! - numbers[b]!);
  }
  if (!compare && values.every((value) => typeof value === 'string' && /^\p{L}/u.test(value))) {
    const [texts, collate] = [values as string[], collatorOf(locale).compare];
    return (a, b) => sign * collate(texts[a]!, texts[b]!);
  }
  const keys = values.map(toSortKey);
  return (a, b) => general(keys[a]!, keys[b]!);
}
