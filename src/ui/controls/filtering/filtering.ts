// Filters rows by a search box in the toolbar, and by a row of fields below the headers. Typed text is
// buffered in `TypedFilters` until the state reflects it. The matching itself is in `data/matching`.

import type { Grid } from '../../../core/grid/grid.js';
import { withSettings } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';
import { sheetOf } from '../../../core/sheet/plain-sheet.js';
import { columnTest } from '../../../data/matching/column-tests.js';
import type { RowTest } from '../../../data/matching/keep-matches.js';
import { keepMatches } from '../../../data/matching/keep-matches.js';
import type { Match } from '../../../data/matching/match.js';
import { isFiltering } from '../../../data/matching/match.js';
import { Search } from '../../../data/matching/search.js';
import { controls } from '../../../features/controls/controls.js';
import type { Control, RenderContext } from '../../controller/control.js';
import { filterOf } from '../../state/filters.js';
import { memoize } from '../../state/memoize.js';
import { input, labelled, toolButton } from '../../widgets/widgets.js';
import { FilterRow } from './filter-row.js';
import { TypedFilters } from './typed-filters.js';

/** `filterable`, `clearFilters`, and the `filter` of each column. */
export const filtering: Control<'filtering' | 'controls'> = {
  name: 'filtering',
  needs: [controls],
  options: { filterable: 'boolean', debounce: 'number', clearFilters: 'boolean' },
  words: (count) => ({
    filter: 'Filter',
    noMatches: 'No matching rows',
    rowStatus: (rows) => `${count(rows)} ${rows === 1 ? 'row' : 'rows'}`,
    any: 'All',
    blank: '(Blank)',
    filterBy: (title) => `Filter ${title}`,
    from: (title) => `${title} from`,
    to: (title) => `${title} to`,
    clearFilters: 'Clear filters',
  }),
  create(table) {
    const typed = new TypedFilters(table);
    const filterRow = new FilterRow(typed);
    const filterRows = createFilter();
    const clearFilters = (): void => {
      typed.discard();
      // An unused part stays out of the state.
      table.update(({ colFilters }) => ({
        filter: '',
        page: 0,
        ...(hasAny(colFilters) && { colFilters: {} }),
      }));
    };
    return {
      rows: (grid, { match }) => (isFiltering(match) ? filterRows(grid, match) : grid),
      view: () => ({ clearFilters }),
      render(context) {
        const { match, options, state, words } = context;
        typed.sync(state, options.debounce);
        const canClear = !!state.filter || hasColumnFilter(context);
        return {
          grid(page) {
            const grid = filterRow.addTo(page, context);
            return isFiltering(match) ? withSettings(grid, { empty: words.noMatches }) : grid;
          },
          tools: [
            options.filterable ? searchBox(context, typed) : null,
            options.clearFilters
              ? toolButton(context, words.clearFilters, canClear, clearFilters)
              : null,
          ],
          effect: typed,
        };
      },
    };
  },
};

const hasAny = (filters: object): boolean => Object.keys(filters).length > 0;

/** The filter of a hidden column counts, since it returns with the column. That of a removed one does not. */
const hasColumnFilter = ({ rows, state }: RenderContext): boolean =>
  rows.grid.cols.shown.some((col) => filterOf(state.colFilters, col));

/** Filters in two steps, so that a change of a column's filter does not search all rows again. */
function createFilter(): (grid: Grid, match: Match<Col>) => Grid {
  const searchIn = memoize((grid: Grid) => new Search(sheetOf(grid)));
  const byWords = memoize((grid: Grid, words: readonly string[]): [Grid, RowTest?] => {
    if (!words.length) return [grid];
    const test = searchIn(grid).test(words, grid.cols.shown, true);
    return [keepMatches(grid, test), test];
  });
  return memoize((grid: Grid, { words, filters }: Match<Col>) => {
    const [found, wordTest] = byWords(grid, words);
    if (!filters.length) return found;
    const tests = filters.map((filter) => columnTest(filter, searchIn(grid)));
    // One record must pass all filters. In a tree the search also kept relatives of matches, so test it
    // again.
    return keepMatches(found, ...tests, ...(wordTest && grid.settings.isTree ? [wordTest] : []));
  });
}

function searchBox(context: RenderContext, typed: TypedFilters): unknown {
  const { create, match, page, words } = context;
  const attrs = { type: 'search', value: typed.filters.filter, onBlur: typed.onBlur };
  const count = isFiltering(match) ? page.recordCount : undefined;
  return create(
    'div',
    { className: 'spanwise-filter' },
    labelled(
      context,
      words.filter,
      input(context, attrs, (filter) => typed.type({ filter })),
    ),
    create('span', { role: 'status' }, count === undefined ? null : words.rowStatus(count)),
  );
}
