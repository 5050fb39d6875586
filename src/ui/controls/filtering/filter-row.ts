import { pickBy } from '../../../core/base/objects.js';
import { perObject } from '../../../core/base/per-object.js';
import { remember } from '../../../core/base/remember.js';
import { slotsOf } from '../../../core/draft/cell-draft.js';
import type { Grid } from '../../../core/grid/grid.js';
import { detachedLine, emptySection } from '../../../core/grid/grow.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { keyReader } from '../../../core/values/field.js';
import { holdsDates } from '../../../data/matching/column-values.js';
import { columnName } from '../../../data/query/column-names.js';
import type { RenderContext } from '../../controller/control.js';
import { BLANK, filterOf } from '../../state/filters.js';
import type { ColumnFilter } from '../../state/state.js';
import { titleOf } from '../../widgets/headers.js';
import { input, select } from '../../widgets/widgets.js';
import type { Choices } from './choices.js';
import { choicesAmong, choicesInRows } from './choices.js';
import type { TypedFilters } from './typed-filters.js';
import type { BoundFormat } from './typed-number.js';
import { numberBoundFormat } from './typed-number.js';

/** Caches what the filter fields need to know of a grid's columns, each computed on first use. */
const columnCacheOf = perObject((base: Grid) => ({
  sheet: sheetOf(base),
  choices: new Map<Col, Choices>(),
  dates: new Map<Col, boolean | undefined>(),
  formats: new Map<Col, BoundFormat>(),
}));

const AS_TYPED: BoundFormat = { read: (text) => text, show: (stored) => stored };

// An input of type `number` would parse by the browser's locale, not by the table's.
const NUMBER_BOX = { type: 'text', className: 'spanwise-bound', autoComplete: 'off' };

/** A row of filters below the headers, where they are no part of any header's name. */
export class FilterRow {
  readonly #typed: TypedFilters;
  /** Whether each column has held dates. A server's page may have no value to tell by. */
  readonly #dateCols = new Map<string, boolean>();
  /** The raw text in the input of each bound. Without it, "5.0" would turn into "5" before its next digit. */
  readonly #boundTexts = new Map<string, string>();

  constructor(typed: TypedFilters) {
    this.#typed = typed;
  }

  addTo(grid: Grid, context: RenderContext): Grid {
    if (!grid.cols.shown.some((col) => col.filter)) return grid;
    const [first, ...rest] = grid.sections;
    const hasHead = first?.type === 'head';
    const head = hasHead ? first : emptySection('head');
    const row = detachedLine<Row>(':filters', head.rows.root);
    row.attrs = { className: 'spanwise-filters' };
    for (const col of grid.cols.shown) {
      const content = col.filter ? this.#fields(context, col, titleOf(grid, col)) : '';
      slotsOf(row)[col.index] = { row, col, content, header: false, role: 'band' };
    }
    const rows = { ...head.rows, shown: [...head.rows.shown.slice(), row] };
    return { ...grid, sections: [{ ...head, rows }, ...(hasHead ? rest : grid.sections)] };
  }

  #fields(context: RenderContext, col: Col, title: string): unknown {
    if (col.filter === 'range') return this.#rangeFields(context, col, title);
    const value = `${filterOf(this.#typed.filters.colFilters, col) ?? ''}`;
    const attrs = {
      value,
      onBlur: this.#typed.onBlur,
      'aria-label': context.words.filterBy(title),
    };
    const set = (next: string): void => this.#set(col, next);
    return col.filter === 'select'
      ? select(context, attrs, choicesFor(context, col, value), set)
      : input(context, { ...attrs, type: 'search', size: 8 }, set);
  }

  #rangeOf(col: Col): Exclude<ColumnFilter, string> {
    const filter = filterOf(this.#typed.filters.colFilters, col);
    return typeof filter === 'object' ? filter : {};
  }

  #rangeFields(context: RenderContext, col: Col, title: string): unknown {
    const { sheet, dates, formats } = columnCacheOf(context.rows.grid);
    const [name, range] = [columnName(col), this.#rangeOf(col)];
    const hasDay = Object.values(range).some((end) => /^\d{4}-\d\d-\d\d$/.test(`${end}`));
    const known = remember(dates, col, () => holdsDates(sheet, col)) ?? this.#dateCols.get(name);
    const isDate = known ?? hasDay;
    if (known !== undefined || hasDay) this.#dateCols.set(name, isDate);
    const format = isDate ? AS_TYPED : remember(formats, col, () => numberBoundFormat(sheet, col));
    return (['min', 'max'] as const).map((end) => {
      const [stored, text] = [range[end] ?? '', this.#boundTexts.get(`${end} ${name}`)];
      const value = text && `${format.read(text)}` === `${stored}` ? text : format.show(stored);
      const attrs = {
        ...(isDate ? { type: 'date' } : { ...NUMBER_BOX, placeholder: end === 'min' ? '≥' : '≤' }),
        value,
        onBlur: this.#typed.onBlur,
        'aria-invalid': (stored === '' && /[^\s.,+−-]/.test(`${value}`)) || undefined,
        'aria-label': context.words[end === 'min' ? 'from' : 'to'](title),
      };
      return input(context, attrs, (typed) => {
        this.#boundTexts.set(`${end} ${name}`, typed);
        const ends = { ...this.#rangeOf(col), [end]: format.read(typed) };
        const given = pickBy(ends, (bound) => bound !== '');
        this.#set(col, Object.keys(given).length ? given : undefined);
      });
    });
  }

  #set(col: Col, next: ColumnFilter | undefined): void {
    const name = columnName(col);
    const { [name]: _, ...others } = this.#typed.filters.colFilters;
    this.#typed.type({ colFilters: next ? { ...others, [name]: next } : others });
    if (col.filter === 'select') this.#typed.send();
  }
}

function choicesFor({ rows, words }: RenderContext, col: Col, chosen: string): Choices {
  const { sheet, choices: cache } = columnCacheOf(rows.grid);
  const given = keyReader(columnName(col))(rows.choices ?? {});
  const offered = Array.isArray(given)
    ? choicesAmong(sheet, col, given)
    : remember(cache, col, () => choicesInRows(sheet, col));
  const choices = new Map([['', words.any], ...offered]);
  // A choice that the data no longer has still filters, so the reader must see it.
  if (!choices.has(chosen)) choices.set(chosen, chosen);
  if (choices.has(BLANK)) choices.set(BLANK, words.blank);
  return choices;
}
