// A row model answers four questions for a state: how many rows there are, which rows are in a range,
// what the totals are, and whether all that is loaded, loading or failed. The controls see only these
// answers, and so work alike on local records, on a page that the app fetched, and on a source.

import type { Props } from '../../core/base/attributes.js';
import type { Features } from '../../core/grid/features.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Line } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { SourceMatch } from '../../server/protocol/protocol.js';
import type { InteractiveOptions } from '../api/options.js';
import type { FetchAllOptions, InteractiveView } from '../api/view.js';
import type { TableWords } from '../api/words.js';
import type { FullState, TableState } from '../state/state.js';

export interface RowModel {
  /** Called in each render, so it must not start a request or a timer. */
  read(input: RowInput): RowSet;
  /** Cancels pending requests, when the table unmounts or switches to another model. */
  stop?(): void;
}

export interface RowInput {
  /** The props of the table itself, without the options of the controls. */
  readonly props: Props;
  readonly options: InteractiveOptions;
  readonly state: FullState;
  readonly words: Required<TableWords>;
  readonly features: Features;
  /** Builds the grid that some props and features give. */
  build(props: Props, features: Features): Grid;
  /** Calls `build`, unless only the state has changed since the last render and `inputs` are the same. */
  cached(inputs: readonly unknown[], build: () => Grid): Grid;
}

/** The rows that a table has during one render. */
export interface RowSet {
  /** Those rows with their totals, before any control. */
  readonly grid: Grid;
  /** Whether `grid` has every record. If not, a server has filtered and sorted them. */
  readonly hasAllRecords: boolean;
  readonly status: RowStatus;
  /** Defaults for the table's options. */
  readonly defaults?: InteractiveOptions;
  /** The values that each `select` filter offers, in place of those found in the rows. */
  readonly choices?: InteractiveOptions['choices'];
  /** What the table itself asks a server to match, if it sends the requests. */
  readonly match?: SourceMatch;
  /** Set if folding involves a server. */
  readonly remoteFolds?: RemoteFolds;

  /** Cuts out the current page. `matches` is the grid after the filters, and `folded` after the folds too. */
  page(matches: Grid, folded: Grid): Page;
  fetchAll(options: FetchAllOptions, view: InteractiveView): Promise<readonly AnyRecord[]>;
  reload?(): void;
  /** Returns further changes that a change of state requires. */
  amend?(next: FullState): Partial<TableState> | undefined;
  /** Called when the render is committed. */
  commit?(update: (change: Partial<TableState>) => void): void;
}

export interface RemoteFolds {
  /** Whether the server has folded the groups of rows. It may have some that the table has not seen. */
  readonly hasGroups: boolean;
  /** For a parent record whose children are fetched when it opens: its key in `opened`. */
  lazyKeyOf(group: Line): string | undefined;
}

export interface RowStatus {
  readonly isLoading: boolean;
  /** Falsy unless loading has failed. */
  readonly error: unknown;
  /** Missing if trying again cannot help. */
  readonly retry: (() => void) | undefined;
  /** Whether the rows and totals belong to an earlier state. */
  readonly isStale: boolean;
  /** Whether the stale rows may also have been fetched with other filters. */
  readonly hasOtherFilters: boolean;
}

/** A range of rows and the total, counted as the pager shows them, but from 0. */
export type RowSpan = readonly [start: number, end: number, total: number | undefined];

/** The rows to render, and their position among all rows. A table without paging has one page. */
export interface Page {
  readonly grid: Grid;
  /** The page that the state asks for, or the last one if that is past the end. */
  readonly index: number;
  /** The page that the shown rows belong to. It lags behind `index` while a page loads, or if loading fails. */
  readonly shownIndex: number;
  /** Undefined without pages. */
  readonly size: number | undefined;
  /** Without a count of rows, this is the pages so far, and one more if this one is full. */
  readonly pageCount: number;
  readonly isPageCountKnown: boolean;
  /** How many records match the current filters, if that is known. */
  readonly recordCount: number | undefined;
  /** The rows of this page, if the pager can tell. */
  readonly span: RowSpan | undefined;
  /** If `grid` is one page of a server's rows: how many come before it, and how many there are. */
  readonly extent?: { readonly before: number; readonly count: number | undefined };

  /** All rows that the table has, on any page, and the position of this page among them. */
  readonly loaded: Grid;
  readonly start: number;
  /** Where some rows of `loaded` stand among all rows. */
  spanOf(start: number, end: number): RowSpan;
  /** The page on which a group starts, if the model can tell. */
  pageOf(group: Line): number | undefined;
  /** Called with the positions in `grid` of the first and the last row that a virtual table renders. */
  onScroll?(first: number, last: number): void;
}
