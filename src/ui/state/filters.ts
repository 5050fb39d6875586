// Reads the filters and the hidden columns of a state against the columns that a table has.

import type { Grid } from '../../core/grid/grid.js';
import type { Col } from '../../core/grid/model.js';
import { DAY } from '../../core/values/dates.js';
import { Display } from '../../core/values/display.js';
import { keyReader } from '../../core/values/field.js';
import { isNumeric } from '../../core/values/value.js';
import { dayReader } from '../../data/matching/column-values.js';
import type { Filter, Match } from '../../data/matching/match.js';
import { splitWords } from '../../data/matching/words.js';
import { omitCols } from '../../data/query/axes.js';
import { columnName, findColumn } from '../../data/query/column-names.js';
import type { ColumnFilter, FullState } from './state.js';

/** The filter of a `select` for the rows without a value. Blank text counts as missing, so no value clashes. */
export const BLANK = ' ';

export const withoutHidden = (grid: Grid, hiddenCols: readonly string[]): Grid =>
  omitCols(
    grid,
    hiddenCols
      .flatMap((name) => findColumn(grid, name) ?? [])
      .filter((col) => col.hideable !== false),
  );

/** A column's filter in the state, unless it was stored when the column had another kind of filter. */
export function filterOf(filters: FullState['colFilters'], col: Col): ColumnFilter | undefined {
  if (!col.filter) return undefined;
  const filter = keyReader(columnName(col))(filters) as ColumnFilter | undefined;
  return typeof filter === (col.filter === 'range' ? 'object' : 'string') ? filter : undefined;
}

/** Resolves the filters of a state against the shown columns of a grid. */
export function matchOf(
  { cols: { shown }, settings }: Grid,
  text: string,
  colFilters: FullState['colFilters'],
): Match<Col> {
  const words = splitWords(text);
  const display = new Display(settings);
  return {
    words,
    search: words.length ? shown : [],
    filters: shown.flatMap((col) => toFilter(col, filterOf(colFilters, col), display) ?? []),
  };
}

function toFilter(
  col: Col,
  filter: ColumnFilter | undefined,
  display: Display,
): Filter<Col> | undefined {
  if (!filter) return undefined;
  if (typeof filter === 'object') {
    const [min, max] = [toBound(filter.min, display), toBound(filter.max, display)];
    return min === undefined && max === undefined ? undefined : { col, min, max };
  }
  if (col.filter === 'select') return { col, is: filter === BLANK ? null : filter };
  const words = splitWords(filter);
  return words.length ? { col, words } : undefined;
}

/** A bound of a range, as a number or an ISO date. Any other value is ignored. */
function toBound(end: unknown, display: Display): number | string | undefined {
  if (isNumeric(end)) return Number.isFinite(Number(end)) ? Number(end) : undefined;
  const day = dayReader(display.timeZone)(end);
  return Number.isNaN(day) ? undefined : new Date(day * DAY).toISOString().slice(0, 10);
}
