import { isRecord, textOf } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { toFormattedMoment } from '../../../core/values/display.js';
import { keyReader } from '../../../core/values/field.js';
import { isNumeric, toScalar } from '../../../core/values/value.js';
import { simplifierOf } from '../../../data/matching/simplify.js';
import { columnName } from '../../../data/query/column-names.js';
import type { ColumnValues } from './column-values.js';
import type { RowTest } from './matches.js';
import type { ColumnFilter, ColumnFilters } from './types.js';

/** Drops each stored filter that is neither a text nor a range, and each damaged end of a range. */
export function readFilters(stored: unknown): ColumnFilters | undefined {
  if (!isRecord(stored)) return undefined;
  const isEnd = ([end, value]: [string, unknown]): boolean =>
    /^(min|max)$/.test(end) && (/^(string|number)$/.test(typeof value) || value instanceof Date);
  return Object.fromEntries(
    Object.entries(stored).flatMap(([name, filter]): [string, ColumnFilter][] => {
      if (typeof filter === 'string') return [[name, filter]];
      const ends = isRecord(filter) ? Object.entries(filter).filter(isEnd) : [];
      return ends.length ? [[name, Object.fromEntries(ends)]] : [];
    }),
  );
}

/** The test of the filters of the shown columns, if there are any. */
export function columnsTest(
  grid: Grid,
  values: ColumnValues,
  filters: ColumnFilters,
): RowTest | undefined {
  const tests = grid.cols.shown.flatMap((col) => {
    const filter = filterOf(filters, col);
    return filter ? toTest(values, col, filter) : [];
  });
  return tests.length ? () => (row) => tests.every((test) => test(row)) : undefined;
}

/** A column's filter in the state, unless it was stored when the column had another kind. */
export function filterOf(filters: ColumnFilters, col: Col): ColumnFilter | undefined {
  const filter = keyReader(columnName(col))(filters) as ColumnFilter | undefined;
  return col.filter && typeof filter === (col.filter === 'range' ? 'object' : 'string')
    ? filter
    : undefined;
}

function toTest(values: ColumnValues, col: Col, filter: ColumnFilter): (row: Row) => boolean {
  const { sheet, days } = values;
  if (typeof filter === 'string') {
    if (col.filter === 'select') return (row) => values.isChosen(row, col, filter);
    const simplify = simplifierOf(sheet.display.locale);
    const words = simplify(filter).split(/\s+/);
    return (row) => {
      const text = simplify(`${textOf(sheet.content(row, col))}\n${values.keyOf(row, col)}`);
      return words.every((word) => text.includes(word));
    };
  }
  // Dates compare by their day in the table's time zone, so that both ends are included.
  const measure = (value: unknown): number => {
    const scalar = toScalar(value);
    if (!values.holdsDates(col)) return isNumeric(scalar) ? Number(scalar) : Number.NaN;
    const moment = toFormattedMoment(scalar);
    return moment ? days.of(moment.floats ? scalar : new Date(moment.time)) : Number.NaN;
  };
  const [min, max] = [measure(filter.min), measure(filter.max)];
  if (Number.isNaN(min) && Number.isNaN(max)) return () => true;
  return (row) => {
    const value = measure(sheet.value(row, col));
    return !(Number.isNaN(value) || value < min || value > max);
  };
}
