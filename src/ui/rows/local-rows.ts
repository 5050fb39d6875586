import type { Grid } from '../../core/grid/grid.js';
import { bodyRows, countRows } from '../../core/grid/grid.js';
import { isWithin } from '../../core/grid/lines.js';
import { countRecords, createPager } from '../../data/query/axes.js';
import { memoize } from '../state/memoize.js';
import { countPages, cutPage, pageSizeOf } from './pages.js';
import type { Page, RowInput, RowModel, RowSet, RowSpan, RowStatus } from './row-model.js';
import { statusFromProps } from './status.js';

/** The row model of a table that has all its rows: from `data`, markers or a `grid`. */
export class LocalRows implements RowModel {
  readonly #pagerOf = memoize(createPager);
  readonly #cutPage = memoize(cutPage);

  read(input: RowInput): RowSet {
    const { props, options, features } = input;
    const status = statusFromProps(options);
    return {
      grid: input.cached([props, options.totals], () => input.build(props, features)),
      hasAllRecords: true,
      status,
      page: (matches, folded) => this.#page(input, status, matches, folded),
      fetchAll: async ({ selected }, view) => (selected ? view.selected : view.records),
    };
  }

  #page({ options, state }: RowInput, status: RowStatus, matches: Grid, folded: Grid): Page {
    const [size, rowCount] = [pageSizeOf(options, state), countRows(folded)];
    const pages = countPages(state.page, size, { rowCount, isFull: rowCount >= size! }, status);
    const start = pages.index * (size ?? 0);
    // Subtotals take up rows of a page, but the pager counts them only where they stand for folded groups.
    const countBefore = (end: number): number =>
      rowCount === countRows(matches) ? countRecords(folded, end) : Math.min(end, rowCount);
    const spanOf = (from: number, to: number): RowSpan => [
      countBefore(from),
      countBefore(to),
      countBefore(Infinity),
    ];
    return {
      ...pages,
      grid: this.#cutPage(this.#pagerOf(folded), start, size ?? Infinity),
      shownIndex: pages.index,
      get recordCount() {
        return status.hasOtherFilters ? undefined : countRecords(matches);
      },
      get span() {
        return spanOf(start, start + (size ?? Infinity));
      },
      loaded: folded,
      start,
      spanOf,
      pageOf: (group) =>
        size &&
        Math.floor(bodyRows(folded, 'shown').findIndex((row) => isWithin(row, group)) / size),
    };
  }
}
