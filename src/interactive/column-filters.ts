import { textOf } from '../base/content.js';
import { remember } from '../base/remember.js';
import { slotsOf } from '../draft/cell-draft.js';
import type { Grid } from '../grid/grid.js';
import { bodyRows } from '../grid/grid.js';
import { emptySection, looseLine } from '../grid/grow.js';
import { dottedName } from '../grid/lines.js';
import type { Col, Row } from '../grid/model.js';
import { mapBodies } from '../query/axes.js';
import { filterAxis } from '../query/filter.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import { keyComparer, toSortKey } from '../values/compare.js';
import { isDateFormat, toFormattedMoment } from '../values/display.js';
import { keyReader } from '../values/field.js';
import { Periods } from '../values/periods.js';
import {
  isMissing,
  isNumeric,
  isOpaque,
  scalarText,
  toScalar,
  valueKind,
} from '../values/value.js';
import type { Kit } from './kit.js';
import { input, select } from './kit.js';
import { isItem } from './row-ids.js';
import { simplifierOf } from './simplify.js';
import type { ColumnFilter, TableState } from './state.js';
import { titleOf } from './toolbar.js';

type Filters = Required<TableState>['colFilters'];

/** What a column holds, as its filter needs to know it. It is worked out on first use. */
export class ColumnValues {
  readonly sheet: Sheet;
  readonly days: Periods;
  readonly #choices = new Map<Col, Map<string, string>>();
  readonly #dates = new Map<Col, boolean>();

  constructor(base: Grid) {
    this.sheet = openSheet(base);
    this.days = new Periods('day', this.sheet.display);
  }

  /** The text of each distinct value by its key, in sorted order. */
  choices(col: Col): Map<string, string> {
    const { sheet } = this;
    return remember(this.#choices, col, () => {
      const rows = new Map<string, Row>();
      for (const row of bodyRows(sheet.grid, 'shown').filter(isItem)) {
        const key = this.keyOf(row, col);
        if (key && !rows.has(key)) rows.set(key, row);
      }
      const compare = keyComparer(sheet.display.locale, 1, col.compare);
      const sorted = Array.from(rows, ([key, row]) => ({
        key,
        row,
        order: toSortKey(this.#valueOf(row, col)),
      })).sort((a, b) => compare(a.order, b.order));
      return new Map(sorted.map(({ key, row }) => [key, textOf(sheet.content(row, col)) || key]));
    });
  }

  keyOf(row: Row, col: Col): string {
    const value = this.#valueOf(row, col);
    return isMissing(value) ? '' : scalarText(toScalar(value)).normalize();
  }

  holdsDates(col: Col): boolean {
    const { sheet } = this;
    return remember(this.#dates, col, () => {
      if (col.format && typeof col.format === 'object') return isDateFormat(col.format);
      const row = bodyRows(sheet.grid, 'shown').find(
        (one) => isItem(one) && !isMissing(sheet.value(one, col)),
      );
      return !!row && valueKind(sheet.value(row, col)) === 'date';
    });
  }

  #valueOf(row: Row, col: Col): unknown {
    const value = this.sheet.value(row, col);
    return isOpaque(value) && (col.render ?? col.format)
      ? textOf(this.sheet.content(row, col))
      : value;
  }
}

/** Keeps the rows that pass the filters of the shown columns. */
export function filterByColumns(grid: Grid, values: ColumnValues, filters: Filters): Grid {
  const tests = grid.cols.shown.flatMap((col) => {
    const filter = filterOf(filters, col);
    return filter ? toTest(values, col, filter) : [];
  });
  if (!tests.length) return grid;
  return mapBodies(grid, ({ rows }) => filterAxis(rows, (row) => tests.every((test) => test(row))));
}

/** A column's filter in the state, unless it was stored when the column had another kind. */
function filterOf(filters: Filters, col: Col): ColumnFilter | undefined {
  const filter = keyReader(dottedName(col))(filters) as ColumnFilter | undefined;
  return col.filter && typeof filter === (col.filter === 'range' ? 'object' : 'string')
    ? filter
    : undefined;
}

function toTest(values: ColumnValues, col: Col, filter: ColumnFilter): (row: Row) => boolean {
  const { sheet, days } = values;
  if (typeof filter === 'string') {
    if (col.filter === 'select') return (row) => values.keyOf(row, col) === filter;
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

/** Adds a row of filters below the headers, so that they are no part of any header's name. */
export function withFilterRow(grid: Grid, kit: Kit, values: ColumnValues): Grid {
  if (!grid.cols.shown.some((col) => col.filter)) return grid;
  const [first, ...rest] = grid.sections;
  const hasHead = first?.type === 'head';
  const head = hasHead ? first : emptySection('head');
  const row = looseLine<Row>(':filters', head.rows.root);
  row.attrs = { className: 'spanwise-filters' };
  for (const col of grid.cols.shown) {
    const content = col.filter ? controlOf(kit, values, col, titleOf(grid, col)) : '';
    slotsOf(row)[col.index] = { row, col, content, header: false, role: 'band' };
  }
  const rows = { ...head.rows, shown: [...head.rows.shown.slice(), row] };
  return { ...grid, sections: [{ ...head, rows }, ...(hasHead ? rest : grid.sections)] };
}

function controlOf(kit: Kit, values: ColumnValues, col: Col, title: string): unknown {
  const { state, words } = kit;
  const name = dottedName(col);
  const filter = filterOf(state.colFilters, col);
  const set = (next: ColumnFilter | undefined): void => {
    const { [name]: _, ...others } = state.colFilters;
    kit.update({ colFilters: next ? { ...others, [name]: next } : others, page: 0 });
  };
  if (col.filter === 'range') {
    const range = typeof filter === 'object' ? filter : {};
    const kind = values.holdsDates(col) ? { type: 'date' } : { type: 'number', step: 'any' };
    return (['min', 'max'] as const).map((end) =>
      input(
        kit,
        {
          ...kind,
          value: range[end] ?? '',
          placeholder: kind.step && (end === 'min' ? '≥' : '≤'),
          'aria-label': words[end === 'min' ? 'from' : 'to'](title),
        },
        (text) => {
          const ends = Object.entries({ ...range, [end]: text }).filter(
            ([, value]) => value !== '',
          );
          set(ends.length ? Object.fromEntries(ends) : undefined);
        },
      ),
    );
  }
  const value = typeof filter === 'string' ? filter : '';
  const props = { value, 'aria-label': words.filterBy(title) };
  if (col.filter !== 'select') return input(kit, { ...props, type: 'search', size: 8 }, set);
  const choices = values.choices(col);
  // A choice that the data no longer has still filters, so the reader must see it.
  return select(
    kit,
    props,
    [
      ['', words.any],
      ...choices,
      ...(value && !choices.has(value) ? [[value, value] as const] : []),
    ],
    set,
  );
}
