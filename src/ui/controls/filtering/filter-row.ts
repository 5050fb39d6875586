import { slotsOf } from '../../../core/draft/cell-draft.js';
import type { Grid } from '../../../core/grid/grid.js';
import { emptySection, looseLine } from '../../../core/grid/grow.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { keyReader } from '../../../core/values/field.js';
import { isNumeric } from '../../../core/values/value.js';
import { fromPlain } from '../../../data/aggregates/form.js';
import { columnName } from '../../../data/query/column-names.js';
import type { Stage } from '../../interactive/control.js';
import { titleOf } from '../../interactive/headers.js';
import { input, select } from '../../interactive/kit.js';
import type { Paging } from '../paging/types.js';
import type { Server } from '../server/server.js';
import { isOnServer } from '../server/server.js';
import { filterOf } from './column-filters.js';
import { BLANK, readColumns } from './column-values.js';
import { draftOf } from './draft.js';
import { shift } from './scale.js';
import { readTyped } from './typed-number.js';
import type { ColumnFilter, Filtering } from './types.js';

type FilterStage = Stage<Filtering & Paging & Server>;

/** Adds a row of filters below the headers, so that they are no part of any header's name. */
export function withFilterRow(grid: Grid, stage: FilterStage): Grid {
  if (!grid.cols.shown.some((col) => col.filter)) return grid;
  const [first, ...rest] = grid.sections;
  const hasHead = first?.type === 'head';
  const head = hasHead ? first : emptySection('head');
  const row = looseLine<Row>(':filters', head.rows.root);
  row.attrs = { className: 'spanwise-filters' };
  for (const col of grid.cols.shown) {
    const fields = col.filter === 'range' ? rangeFields : textField;
    const content = col.filter ? fields(stage, col, titleOf(grid, col)) : '';
    slotsOf(row)[col.index] = { row, col, content, header: false, role: 'band' };
  }
  const rows = { ...head.rows, shown: [...head.rows.shown.slice(), row] };
  return { ...grid, sections: [{ ...head, rows }, ...(hasHead ? rest : grid.sections)] };
}

function setFilter(stage: FilterStage, col: Col, next: ColumnFilter | undefined): void {
  const [name, draft] = [columnName(col), draftOf(stage)];
  const { [name]: _, ...others } = draft.filters.colFilters;
  draft.type({ colFilters: next ? { ...others, [name]: next } : others });
  if (col.filter === 'select') draft.send();
}

/** Holds whether each column has held dates. A server's page may have no value to tell by. */
const createDateCols = (): Map<string, boolean> => new Map();

function holdsDates({ base, options, memo }: FilterStage, col: Col, range: object): boolean {
  const holds = memo(readColumns, base).holdsDates(col);
  if (!isOnServer(options)) return holds;
  const [known, name] = [memo(createDateCols), columnName(col)];
  if (memo(readColumns, base).showsKind(col)) known.set(name, holds);
  else if (!known.has(name) && Object.values(range).some((end) => /^\d{4}-\d\d-\d\d$/.test(end))) {
    known.set(name, true);
  }
  return !!known.get(name);
}

/** Holds what was typed into each field. Else "5.0" would turn into "5" before its next digit. */
const createDrafts = (): Map<string, string> => new Map();

const NUMBER_BOX = { type: 'text', className: 'spanwise-bound', autoComplete: 'off' };

/** The reader types a number as the column shows it, and the state holds it as the data does. */
function rangeFields(stage: FilterStage, col: Col, title: string): unknown {
  const { base, words, memo } = stage;
  const [values, drafts] = [memo(readColumns, base), memo(createDrafts)];
  const filter = filterOf(draftOf(stage).filters.colFilters, col);
  const range = typeof filter === 'object' ? filter : {};
  const isDate = holdsDates(stage, col, range);
  const exponent = values.exponent(col);
  const scaled = (value: string | number, by: number): string | number =>
    by && isNumeric(value) ? shift(value, by) : value;
  const read = (text: string): string | number =>
    isDate ? text : scaled(readTyped(text, values.marks(col)), -exponent);
  const show = (stored: string | number): string | number =>
    isDate || stored === ''
      ? stored
      : `${scaled(stored, exponent)}`.replace('.', values.marks(col).point);
  return (['min', 'max'] as const).map((end) => {
    const id = `${end} ${columnName(col)}`;
    const [stored, draft] = [range[end] ?? '', drafts.get(id)];
    const value = draft && `${read(draft)}` === `${stored}` ? draft : show(stored);
    const attrs = {
      // A box of the type number would read by the browser's language, not by the table's.
      ...(isDate ? { type: 'date' } : { ...NUMBER_BOX, placeholder: end === 'min' ? '≥' : '≤' }),
      value,
      onBlur: draftOf(stage).leave,
      'aria-invalid': (stored === '' && /[^\s.,+−-]/.test(`${value}`)) || undefined,
      'aria-label': words[end === 'min' ? 'from' : 'to'](title),
    };
    return input(stage, attrs, (text) => {
      drafts.set(id, text);
      const ends = Object.entries({ ...range, [end]: read(text) }).filter(
        ([, value]) => value !== '',
      );
      setFilter(stage, col, ends.length ? Object.fromEntries(ends) : undefined);
    });
  });
}

/** A box for text, or a list to choose from. */
function textField(stage: FilterStage, col: Col, title: string): unknown {
  const { base, options, words, memo } = stage;
  const filter = filterOf(draftOf(stage).filters.colFilters, col);
  const value = typeof filter === 'string' ? filter : '';
  const attrs = { value, onBlur: draftOf(stage).leave, 'aria-label': words.filterBy(title) };
  const set = (next: string): void => setFilter(stage, col, next);
  if (col.filter !== 'select') return input(stage, { ...attrs, type: 'search', size: 8 }, set);
  const [values, given] = [
    memo(readColumns, base),
    keyReader(columnName(col))(options.choices ?? {}),
  ];
  const offered = Array.isArray(given)
    ? values.choicesAmong(col, given.map(fromPlain))
    : values.choices(col);
  const choices = new Map([['', words.any], ...offered]);
  // A choice that the data no longer has still filters, so the reader must see it.
  if (!choices.has(value)) choices.set(value, value);
  if (choices.has(BLANK)) choices.set(BLANK, words.blank);
  return select(stage, attrs, choices, set);
}
