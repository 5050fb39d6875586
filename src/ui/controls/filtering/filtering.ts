import type { Grid } from '../../../core/grid/grid.js';
import { countRecords } from '../../../data/query/axes.js';
import type { Control, Stage } from '../../interactive/control.js';
import { input, labelled } from '../../interactive/kit.js';
import type { Paging } from '../paging/types.js';
import type { Server } from '../server/server.js';
import { isOnServer, isUnsettled, recordCountOf } from '../server/server.js';
import { columnsTest, readFilters } from './column-filters.js';
import { readColumns } from './column-values.js';
import { draftOf } from './draft.js';
import { withFilterRow } from './filter-row.js';
import type { Matches, RowTest } from './matches.js';
import { keepMatches, NO_MATCH } from './matches.js';
import { createSearch } from './search.js';
import type { Filtering, FilteringState } from './types.js';

export const filtering: Control<Filtering, Paging & Server> = {
  options: { filterable: 'boolean', debounce: 'number' },
  state: {
    filter: {
      initial: '',
      read: (stored) => (typeof stored === 'string' ? stored : undefined),
      picksRows: true,
    },
    colFilters: { initial: {}, read: readFilters, optional: true, picksRows: true },
  },
  words: (count) => ({
    filter: 'Filter',
    noMatches: 'No matching rows',
    rowStatus: (rows) => `${count(rows)} ${rows === 1 ? 'row' : 'rows'}`,
    any: 'All',
    blank: '(Blank)',
    filterBy: (title) => `Filter ${title}`,
    from: (title) => `${title} from`,
    to: (title) => `${title} to`,
  }),
  steps: {
    rows(grid, { base, state: { filter, colFilters }, memo }) {
      const text = filter.trim() ? memo(textTest, memo(createSearch, grid), filter) : undefined;
      const columns = memo(columnsTest, grid, memo(readColumns, base), colFilters);
      // In two steps, so that a change of a column's filter does not search all rows again.
      const matches = memo(byColumns, memo(byText, grid, text).grid, text, columns);
      const { grid: rows, holdsMatch } = matches ?? memo(byText, grid, text);
      memo(createLast).holdsMatch = holdsMatch;
      return rows;
    },
    dress(page, stage) {
      const grid = withFilterRow(page, stage);
      if (!isFiltered(stage.state)) return grid;
      return { ...grid, settings: { ...grid.settings, empty: stage.words.noMatches } };
    },
  },
  draw: (stage) => ({
    tool: stage.options.filterable ? filterBox(stage) : null,
    watcher: draftOf(stage),
  }),
};

const textTest = (search: (text: string) => RowTest, text: string): RowTest => search(text);

const byText = (grid: Grid, text: RowTest | undefined): Matches =>
  text ? keepMatches(grid, text) : { grid, holdsMatch: NO_MATCH };

/** One record must pass all filters. In a tree, the text has also kept the kin of its matches. */
const byColumns = (grid: Grid, text?: RowTest, columns?: RowTest): Matches | undefined =>
  columns && keepMatches(grid, columns, ...(text && grid.settings.isTree ? [text] : []));

const createLast = (): { holdsMatch: Matches['holdsMatch'] } => ({ holdsMatch: NO_MATCH });

/** Tells the parent records that have a match among their descendants. */
export const parentsOfMatches = ({ memo }: Stage): Matches['holdsMatch'] =>
  memo(createLast).holdsMatch;

export const isFiltered = ({ filter, colFilters }: Required<FilteringState>): boolean =>
  !!filter.trim() || Object.keys(colFilters).length > 0;

function filterBox(stage: Stage<Filtering & Paging & Server>): unknown {
  const { create, state, words, options, after, memo } = stage;
  const draft = draftOf(stage);
  const box = input(
    stage,
    { type: 'search', value: draft.filters.filter, onBlur: draft.leave },
    (filter) => draft.type({ filter }),
  );
  const count = (): number | undefined =>
    isOnServer(options) ? recordCountOf(options) : memo(countRecords, after.rows);
  const rows = isFiltered(state) && !isUnsettled(options) ? count() : undefined;
  const status = rows === undefined ? null : words.rowStatus(rows);
  return create(
    'div',
    { className: 'spanwise-filter' },
    labelled(stage, words.filter, box),
    create('span', { role: 'status' }, status),
  );
}
