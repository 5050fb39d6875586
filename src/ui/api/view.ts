import type { Name } from '../../core/base/names.js';
import type { Grid } from '../../core/grid/grid.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { SourceSelection } from '../../server/protocol/protocol.js';
import type { TableState } from '../state/state.js';
import type { StateChange } from '../state/store.js';

export interface FetchAllOptions {
  /** Gives only the selected records. */
  selected?: boolean;
  /** Cancels the fetch. The promise is then rejected with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each reply. `count` is undefined if the server gives none. */
  onProgress?: (fetched: number, count: number | undefined) => void;
  /** How many records each request asks for. The default is 1,000. */
  size?: number;
}

/** What the reader sees, for controls of your own. Its functions act on the current state, however old the view is. */
export interface InteractiveView<Item = AnyRecord> {
  readonly state: Required<TableState>;
  /** Changes the parts of the state that it is given, or that a function gives for the current state. */
  update(change: StateChange<TableState>): void;
  /** The filtered and sorted table with all its pages, without hidden columns or closed details. */
  readonly grid: Grid;
  /** The records of that grid, in its order. */
  readonly records: readonly Item[];
  readonly pages: number;
  /** In a `VirtualTable`: scrolls to a row by its name or `rowKey`. False if it is not shown. */
  scrollToRow(name: Name): boolean;

  /** Clears the text filter and those of all columns. */
  clearFilters(): void;

  /** Folds all groups of rows, and those of columns that have a subtotal or a `foldTo` column to show. */
  foldAll(): void;
  unfoldAll(): void;

  /** The selected records, even if a filter hides them. With a server, only those that were loaded. */
  readonly selected: readonly Item[];
  /** The whole selection, as plain JSON for a server to act on. */
  readonly selection: SourceSelection;
  /** How many rows are selected. Undefined if all are and their count is unknown. */
  readonly selectedCount: number | undefined;

  /** Fetches the rows of a `source` again. The old ones stay meanwhile. */
  reload(): void;
  /** All records that match, in order, or with `selected` only those. A `source` is asked for them. */
  fetchAll(options?: FetchAllOptions): Promise<readonly Item[]>;
}
