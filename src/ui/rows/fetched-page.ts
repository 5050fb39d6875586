import { fail } from '../../core/base/errors.js';
import { pickBy } from '../../core/base/objects.js';
import { countRecords, createPager } from '../../data/query/axes.js';
import { memoize } from '../state/memoize.js';
import type { FullState, TableState } from '../state/state.js';
import { choicesProp } from './choices.js';
import { pageSizeOf } from './pages.js';
import { markPartialTotals } from './partial-totals.js';
import { remotePage } from './remote-page.js';
import type { RowInput, RowModel, RowSet } from './row-model.js';
import { statusFromProps } from './status.js';
import { withTotalsProp } from './totals.js';

/** The row model of a table whose app fetches each page itself, and passes it in with `rowCount`. */
export class FetchedPage implements RowModel {
  readonly #withSharedTotals = memoize((grid: RowSet['grid']) => createPager(grid)(0, Infinity));
  /** The request that the rows answer, and their first record. Stale rows belong to this request. */
  #answered: { offset: number; groupBy: unknown; first: unknown } | undefined;
  #wasLoading = false;

  read(input: RowInput): RowSet {
    const { props, options, state, words } = input;
    const status = statusFromProps(options);
    const [size, rowCount] = [pageSizeOf(options, state), options.rowCount ?? undefined];
    const first = props.grid ?? (Array.isArray(props.data) ? props.data[0] : props.data);
    const requested = { offset: state.page * (size ?? 0), groupBy: props.groupBy ?? false, first };
    const { offset, groupBy } = (status.isStale && this.#answered) || requested;
    const features = withTotalsProp(input, groupBy);
    const suffix = size ? words.thisPage : words.loadedRows;
    const grid = input.cached([props, options.totals, groupBy, rowCount, suffix], () => {
      const built = input.build(props, features);
      return options.totals ? built : markPartialTotals(built, rowCount, suffix);
    });
    const remaining = Math.max((rowCount ?? Infinity) - offset, 0);
    const length = Math.min(countRecords(grid), size ?? Infinity, remaining);
    const rows = { offset, length, rowCount, recordCount: rowCount };
    return {
      grid,
      hasAllRecords: false,
      status,
      choices: choicesProp(input),
      page: (_, folded) =>
        remotePage(this.#withSharedTotals(folded), rows, state.page, size, status),
      fetchAll: async () =>
        fail(
          'invalid-option',
          'fetchAll needs a source, since this table has only a part of the rows.',
        ),
      amend: withoutHiddenFilters,
      commit: (update) => {
        const isPastEnd = this.#wasLoading && !status.isStale && offset > 0 && !countRecords(grid);
        const last = Math.ceil((rowCount ?? this.#lastKnownRow(offset)) / (size ?? 1)) - 1;
        // An app that sets `loading` in an effect first renders the new state with the old rows.
        const hasNewRows = this.#wasLoading || !this.#answered || this.#answered.first !== first;
        if (!status.isStale && hasNewRows) this.#answered = requested;
        this.#wasLoading = status.isLoading;
        // Only the app can fetch the last page, so it is told through the state.
        if (isPastEnd && last < state.page) update({ page: Math.max(last, 0) });
      },
    };
  }

  /** Without a count: the reader goes back to the page that had rows, or else to the first. */
  #lastKnownRow(emptyOffset: number): number {
    const offset = this.#answered?.offset ?? 0;
    return offset < emptyOffset ? offset + 1 : 0;
  }
}

/** Drops the filters of hidden columns. An app that fetches by the state would otherwise still send them. */
function withoutHiddenFilters({
  hiddenCols,
  colFilters,
}: FullState): Partial<TableState> | undefined {
  return hiddenCols.some((name) => Object.hasOwn(colFilters, name))
    ? {
        colFilters: pickBy(
          colFilters,
          (_, name) => !hiddenCols.includes(name),
        ) as FullState['colFilters'],
      }
    : undefined;
}
