import type { RecordSource, SourceReply } from '../../../server/protocol/protocol.js';
import type { Owned } from '../../interactive/control.js';
import type { FetchAllOptions } from './ask.js';

export interface FetchingState {
  /** The `rowKey`s of the open records whose children come from a `source`. Left out until it is used. */
  opened?: readonly string[];
}

export interface FetchingOptions<Item = never> {
  /** Fetches the rows, in place of `data`. A new function is no reason to fetch again. */
  source?: RecordSource<Item>;
  /** Fetches again when this changes, as when the source now stands for another customer's orders. */
  sourceKey?: string | number;
  /** The reply to the first request, as for a render on a server. `requestFor` gives that request. */
  firstReply?: SourceReply<Item>;
}

export interface FetchingView<Item> {
  /** Fetches the rows of a `source` again. The old ones stay meanwhile. */
  reload(): void;
  /** All records that match, in order, or with `selected` only those. A `source` is asked for them. */
  fetchAll(options?: FetchAllOptions & { selected?: boolean }): Promise<readonly Item[]>;
}

export interface Fetching extends Owned {
  state: FetchingState;
  options: FetchingOptions<Record<string, unknown>>;
}
