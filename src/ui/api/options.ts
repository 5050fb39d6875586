// The public types of interactive tables. This file has their props, `view.ts` has the object that
// custom controls use, and `words.ts` has the texts to translate.

import type { AnyRecord } from '../../core/options/types.js';
import type { GridWords } from '../../core/values/words.js';
import type { RecordSource, SourceReply } from '../../server/protocol/protocol.js';
import type { TableState } from '../state/state.js';
import type { InteractiveView } from './view.js';
import type { TableWords } from './words.js';

/** What `InteractiveTable` takes besides the props of `Table`. Each control is opt-in. */
export interface InteractiveOptions<Item = AnyRecord, Content = unknown> {
  /** Makes the given parts of the state controlled. The table keeps the others itself. */
  state?: Partial<TableState>;
  defaultState?: Partial<TableState>;
  onStateChange?: (state: TableState) => void;
  words?: Partial<TableWords & GridWords>;
  /** Gets the view after each render, for controls outside the table. */
  viewRef?: { current: InteractiveView<Item> | null };
  /** Adds your own controls to the toolbar. */
  toolbar?: (view: InteractiveView<Item>) => Content;

  /** Sorts by a click on a header. Shift adds a key. */
  sortable?: boolean;

  /** Adds a text filter. */
  filterable?: boolean;
  /** How many milliseconds typing must pause before the state changes. 0, or with a `source` 250. */
  debounce?: number;
  /** Adds a button that clears all filters. */
  clearFilters?: boolean;

  /** Shows this many rows at a time. */
  pageSize?: number;
  /** Lets the reader choose the size of a page from these. */
  pageSizes?: readonly number[];
  /** Takes the place of the pager. */
  pager?: (view: InteractiveView<Item>) => Content;

  /** Folds row and column groups by a click on their header. */
  foldable?: boolean;
  /** Adds buttons that fold and unfold all groups. */
  foldAll?: boolean;
  /** The name of the column that a folded group of columns shows, such as a total of your own. */
  foldTo?: string;

  /** Adds a list of the columns, for hiding them. */
  hideable?: boolean;

  /** Adds check boxes for rows, groups and all filtered rows. A function says which can be selected. */
  selectable?: boolean | ((record: Item) => unknown);
  /** Lets the box of a record with `childRows` select its descendants too. */
  selectChildren?: boolean;
  /** With `rowCount`, makes "Select all" select all rows that match. A `source` turns it on. */
  selectsAll?: boolean;

  /** Shows each record's `detail` only once the reader has opened it. */
  expandable?: boolean;

  /** The most rows that a paged or virtual table renders for the browser's print. By default 2,000. */
  printLimit?: number;

  /** Fetches the rows, in place of `data`. Passing a new function does not fetch again. */
  source?: RecordSource<Item>;
  /** Fetches again when this changes, as when the source now stands for another customer's orders. */
  sourceKey?: string | number;
  /** The reply to the first request, as for a render on a server. `requestFor` gives that request. */
  firstReply?: SourceReply<Item>;

  /** The rows on all pages, or `null` if unknown. Says that a server has sorted, filtered and paged the data. */
  rowCount?: number | null;
  /** Whether rows are loading. The table keeps its page and its old rows meanwhile. */
  loading?: boolean;
  /** Anything but a falsy value says that the rows could not be loaded. */
  error?: unknown;
  /** Adds a button to the message of an error. */
  onRetry?: () => void;
  /** The totals of all pages, as rows that `fromAggregates` takes. */
  totals?: SourceReply['totals'];
  /** The values that each `select` filter offers, by the name of its column. */
  choices?: SourceReply['choices'];
}

/** What `VirtualTable` takes besides the props of `InteractiveTable`. */
export interface VirtualOptions {
  /** The height of the scrolling region: a number of pixels, or a CSS length. */
  height: number | string;
  /** Whether only the columns in the viewport are rendered. By default they are if there are over 40. */
  virtualCols?: boolean;
}
