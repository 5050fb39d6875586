import { fail } from '../../core/base/errors.js';
import type { Features } from '../../core/grid/features.js';
import { countRecords, createPager } from '../../data/query/axes.js';
import { memoize } from '../state/memoize.js';
import type { FullState, TableState } from '../state/state.js';
import { pageSizeOf } from './pages.js';
import { markPartialTotals } from './partial-totals.js';
import { remotePage } from './remote-page.js';
import type { RowInput, RowModel, RowSet } from './row-model.js';
import { groupFieldsOf } from './source-match.js';
import { statusFromProps } from './status.js';
import { readTotals, withGivenTotals } from './totals.js';

/** The features with which a table shows its `totals` prop. `groupBy` says which keys those rows have. */
export function withTotalsProp({ options, props, features }: RowInput, groupBy: unknown): Features {
  const { totals } = options;
  if (!totals) return features;
  if (props.grid !== undefined) fail('invalid-option', 'totals go with data. A grid has its own.');
  return withGivenTotals(features, (wanted, locale) =>
    readTotals(totals, { ...locale, groupBy: groupFieldsOf(groupBy), totals: wanted }),
  );
}

/** The row model of a table whose app fetches each page itself, and passes it in with `rowCount`. */
export class FetchedPage implements RowModel {
  readonly #withSharedTotals = memoize((grid: RowSet['grid']) => createPager(grid)(0, Infinity));
  /** The request at the last commit that was neither loading nor failed. Stale rows belong to this request. */
  #answered: { offset: number; groupBy: string } | undefined;
  #wasLoading = false;

  read(input: RowInput): RowSet {
    const { props, options, state, words } = input;
    const status = statusFromProps(options);
    const [size, rowCount] = [pageSizeOf(options, state), options.rowCount ?? undefined];
    const requested = { offset: state.page * (size ?? 0), groupBy: JSON.stringify(props.groupBy) };
    const { offset, groupBy } = (status.isStale && this.#answered) || requested;
    // Stale subtotals of another grouping must not be shown for the current groups.
    const features = withTotalsProp(
      input,
      groupBy === requested.groupBy ? props.groupBy : undefined,
    );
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
      isComplete: false,
      status,
      choices: options.choices,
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
        this.#wasLoading = status.isLoading;
        if (!status.isStale) this.#answered = requested;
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
  const kept = Object.entries(colFilters).filter(([name]) => !hiddenCols.includes(name));
  return kept.length < Object.keys(colFilters).length
    ? { colFilters: Object.fromEntries(kept) }
    : undefined;
}
