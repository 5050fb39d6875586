import { slotsOf } from '../../draft/cell-draft.js';
import type { Grid } from '../../grid/grid.js';
import { emptySection, looseLine } from '../../grid/grow.js';
import { dottedName } from '../../grid/lines.js';
import type { Col, Row } from '../../grid/model.js';
import type { Stage } from '../../interactive/control.js';
import { titleOf } from '../../interactive/headers.js';
import { input, select } from '../../interactive/kit.js';
import { isNumeric } from '../../values/value.js';
import type { Paging } from '../paging/types.js';
import { filterOf } from './column-filters.js';
import { BLANK, readColumns } from './column-values.js';
import { shift } from './scale.js';
import type { ColumnFilter, Filtering } from './types.js';

type FilterStage = Stage<Filtering & Paging>;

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

function setFilter({ state, update }: FilterStage, col: Col, next: ColumnFilter | undefined): void {
  const name = dottedName(col);
  const { [name]: _, ...others } = state.colFilters;
  update({ colFilters: next ? { ...others, [name]: next } : others, page: 0 });
}

/** Holds what was typed into each scaled field. Else "5.0" would turn into "5" before its next digit. */
const createDrafts = (): Map<string, string> => new Map();

/** The reader types a number as the column shows it, and the state holds it as the data does. */
function rangeFields(stage: FilterStage, col: Col, title: string): unknown {
  const { base, state, words, memo } = stage;
  const [values, drafts] = [memo(readColumns, base), memo(createDrafts)];
  const filter = filterOf(state.colFilters, col);
  const range = typeof filter === 'object' ? filter : {};
  const kind = values.holdsDates(col) ? { type: 'date' } : { type: 'number', step: 'any' };
  const exponent = values.exponent(col);
  const scaled = (value: string | number, by: number): string | number =>
    by && isNumeric(value) ? shift(value, by) : value;
  return (['min', 'max'] as const).map((end) => {
    const id = `${end} ${dottedName(col)}`;
    const [stored, draft] = [range[end] ?? '', drafts.get(id)];
    const attrs = {
      ...kind,
      value: draft && scaled(draft, -exponent) === stored ? draft : scaled(stored, exponent),
      placeholder: kind.step && (end === 'min' ? '≥' : '≤'),
      'aria-label': words[end === 'min' ? 'from' : 'to'](title),
    };
    return input(stage, attrs, (text) => {
      drafts.set(id, text);
      const ends = Object.entries({ ...range, [end]: scaled(text, -exponent) }).filter(
        ([, value]) => value !== '',
      );
      setFilter(stage, col, ends.length ? Object.fromEntries(ends) : undefined);
    });
  });
}

/** A box for text, or a list to choose from. */
function textField(stage: FilterStage, col: Col, title: string): unknown {
  const { base, state, words, memo } = stage;
  const filter = filterOf(state.colFilters, col);
  const value = typeof filter === 'string' ? filter : '';
  const attrs = { value, 'aria-label': words.filterBy(title) };
  const set = (next: string): void => setFilter(stage, col, next);
  if (col.filter !== 'select') return input(stage, { ...attrs, type: 'search', size: 8 }, set);
  const choices = new Map([['', words.any], ...memo(readColumns, base).choices(col)]);
  // A choice that the data no longer has still filters, so the reader must see it.
  if (!choices.has(value)) choices.set(value, value);
  if (choices.has(BLANK)) choices.set(BLANK, words.blank);
  return select(stage, attrs, choices, set);
}
