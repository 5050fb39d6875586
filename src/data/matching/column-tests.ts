import type { Col, Row } from '../../core/grid/model.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { isNumeric, toScalar } from '../../core/values/value.js';
import { choiceOf, choosableValue, dayReader, holdsDates, itemsIn } from './column-values.js';
import type { RowTest } from './keep-matches.js';
import type { Filter } from './match.js';
import type { Search } from './search.js';

/** Tests the rows of a table in memory against the filter of one column. */
export function columnTest(filter: Filter<Col>, search: Search): RowTest {
  const { sheet } = search;
  if ('words' in filter) return search.test(filter.words, [filter.col], false);
  const test =
    'is' in filter
      ? choiceTest(sheet, filter.col, filter.is)
      : rangeTest(sheet, filter.col, [filter.min, filter.max]);
  return () => test;
}

/** A list matches each of its items, and also its whole text. */
const choiceTest =
  (sheet: PlainSheet, col: Col, choice: string | null) =>
  (row: Row): boolean => {
    const value = choosableValue(sheet, row, col);
    if (choiceOf(value) === choice) return true;
    return choice !== null && !!itemsIn(value)?.some((item) => choiceOf(item) === choice);
  };

/** Dates compare by day, so that both bounds are inclusive. A bound of the wrong type is ignored. */
function rangeTest(sheet: PlainSheet, col: Col, bounds: readonly unknown[]): (row: Row) => boolean {
  const dayOf = holdsDates(sheet, col) && dayReader(sheet.display.timeZone);
  const toNumeric = (scalar: unknown): number =>
    dayOf ? dayOf(scalar) : isNumeric(scalar) ? Number(scalar) : Number.NaN;
  const [min, max] = bounds.map(toNumeric) as [number, number];
  if (Number.isNaN(min) && Number.isNaN(max)) return () => true;
  return (row) => {
    const value = toNumeric(toScalar(sheet.value(row, col)));
    return !(Number.isNaN(value) || value < min || value > max);
  };
}
