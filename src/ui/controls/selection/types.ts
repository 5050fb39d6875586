import type { SourceSelection } from '../../../server/protocol/protocol.js';
import type { FilteringState } from '../filtering/types.js';
import type { Server } from '../server/server.js';

export interface SelectionState {
  /** The `rowKey`s of the selected rows. Left out until it is used. */
  selected?: readonly string[];
  /**
   * On a server: all rows that match are selected, but for these keys. It holds only under the
   * filters that `of` stands for. Left out until it is used.
   */
  selectedAll?: { readonly of: string; readonly except: readonly string[] } | false;
}

export interface SelectionOptions<Item = unknown> {
  /** Adds check boxes for rows, groups and all filtered rows. A function says which can be selected. */
  selectable?: boolean | ((record: Item) => unknown);
  /** Lets the box of a record with `childRows` select its descendants too. */
  selectChildren?: boolean;
  /** With `rowCount`, has "Select all" stand for all rows that match. A `source` turns it on. */
  selectsAll?: boolean;
}

export interface SelectionWords {
  selectAll?: string;
  /** Names a check box for a screen reader, given the title of its row or group. */
  select?(title: string): string;
  /** How many of a server's rows are selected. That is undefined for all of an unknown number. */
  selectedStatus?(count: number | undefined): string;
}

export interface SelectionView<Item> {
  /** The selected records, also those that a filter hides. Of a server's, those that the table has seen. */
  readonly selected: readonly Item[];
  /** The whole selection, as plain JSON for a server to act on. */
  readonly selection: SourceSelection;
  /** How many rows that is. Undefined for all of an unknown number. */
  readonly selectedCount: number | undefined;
}

export interface OwnSelection {
  state: SelectionState;
  options: SelectionOptions;
  words: SelectionWords;
}

/** With what it reads of other controls. */
export type Selection = OwnSelection & Server & { state: FilteringState };
