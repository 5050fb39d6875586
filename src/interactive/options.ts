import type { Props } from '../base/attributes.js';
import { fail, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import type { Kinds } from '../base/options.js';
import { pickOptions } from '../base/options.js';
import type { Grid } from '../grid/grid.js';
import type { AnyRecord } from '../rules/views.js';
import type { TableState } from './state.js';
import type { TableWords } from './words.js';

/** What the reader sees, for controls of your own. */
export interface InteractiveView<Item = AnyRecord> {
  readonly state: Required<TableState>;
  /** Changes the parts of the state that it is given. */
  update(change: Partial<TableState>): void;
  /** The filtered and sorted table with all its pages, and without hidden columns. */
  readonly grid: Grid;
  /** The records of that grid, in its order. */
  readonly records: readonly Item[];
  /** The selected records, also those that a filter hides. */
  readonly selected: readonly Item[];
  readonly pages: number;
  /** In a `VirtualTable`: scrolls to a row by its name or `rowKey`. False if it is not shown. */
  scrollToRow(name: Name): boolean;
}

/** What `InteractiveTable` takes besides the props of `Table`. Each control is opt-in. */
export interface InteractiveOptions<Item = AnyRecord, Content = unknown> {
  /** Sorts by a click on a header. Shift adds a key. */
  sortable?: boolean;
  /** Adds a text filter. */
  filterable?: boolean;
  /** Shows this many rows at a time. */
  pageSize?: number;
  /** Lets the reader choose the size of a page from these. */
  pageSizes?: readonly number[];
  /** Folds row and column groups by a click on their header. */
  foldable?: boolean;
  /** Adds a list of the columns, for hiding them. */
  hideable?: boolean;
  /** Adds check boxes for rows, for groups and for all filtered rows. */
  selectable?: boolean;
  /** Shows each record's `detail` only once the reader has opened it. */
  expandable?: boolean;
  /** Adds your own controls to the toolbar. */
  toolbar?: (view: InteractiveView<Item>) => Content;
  /** Takes the place of the pager. */
  pager?: (view: InteractiveView<Item>) => Content;
  /** Gets the view after each render, for controls outside the table. */
  viewRef?: { current: InteractiveView<Item> | null };
  /** Controls the parts of the state that it holds. */
  state?: Partial<TableState>;
  defaultState?: Partial<TableState>;
  onStateChange?: (state: TableState) => void;
  /** The rows on all pages. Says that a server has sorted, filtered and paged the data. */
  rowCount?: number;
  words?: Partial<TableWords>;
}

const INTERACTIVE: Kinds<InteractiveOptions> = {
  sortable: '',
  filterable: '',
  pageSize: '',
  pageSizes: 'list',
  foldable: '',
  hideable: '',
  selectable: '',
  expandable: '',
  toolbar: 'function',
  pager: 'function',
  viewRef: 'object',
  state: 'object',
  defaultState: 'object',
  onStateChange: 'function',
  rowCount: '',
  words: 'object',
};

/** Splits the props into the checked options of the controls, and the props of the table. */
export function readInteractive(props: Props): [InteractiveOptions, Props] {
  const options = pickOptions(props, INTERACTIVE, 'the table');
  for (const size of [options.pageSize, ...(options.pageSizes ?? [])]) {
    if (size !== undefined && !isPageSize(size)) {
      fail('invalid-option', `pageSize is a whole number from 1, not ${quote(size)}.`);
    }
  }
  const rest = Object.entries(props).filter(([name]) => !Object.hasOwn(INTERACTIVE, name));
  return [options, Object.fromEntries(rest)];
}

export const isPageSize = (size: number): boolean => Number.isInteger(size) && size > 0;
