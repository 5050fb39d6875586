import type { SourceReply } from '../../../server/protocol/protocol.js';
import type { Owned } from '../../interactive/control.js';

export interface ServerOptions {
  /** The rows on all pages, or `null` if unknown. Says that a server has sorted, filtered and paged the data. */
  rowCount?: number | null;
  /** Whether rows are on their way. The table keeps its page and its old rows meanwhile. */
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

/** What only a `source` knows. */
export interface SourceFacts {
  /** How many records match. With groups, `rowCount` counts subtotals too. */
  recordCount?: number | null;
  /** Where `rowCount` is unknown: whether the page is not the last. */
  hasMore?: boolean;
  /** Whether what is loading only adds to the rows that are shown. */
  isAdding?: boolean;
  /** Whether the rows and their count are those of other filters. */
  isStale?: boolean;
  /** The place of the first row that is shown. Until a page has come, it is that of the one before. */
  firstRow?: number;
  /** Tells this table's results from others under the same filters. */
  sourceKey?: unknown;
  source?: unknown;
  /** The `rowKey` and `groupBy` that the table was given, before the source changed them. */
  groupBy?: unknown;
  recordKey?: unknown;
}

export interface ServerWords {
  loading?: string;
  /** The message of a failure, given what was thrown. */
  loadFailed?(error: unknown): string;
  retry?: string;
  /** These follow the label of a total or a check box that covers only the rows that the table has. */
  thisPage?: string;
  loadedRows?: string;
}

export interface Server extends Owned {
  options: ServerOptions & SourceFacts & { pageSize?: number; pageSizes?: readonly number[] };
  words: ServerWords;
}

export const isOnServer = ({ rowCount }: ServerOptions): boolean => rowCount !== undefined;

/** Whether the rows and their count may be those of another state. */
export const isUnsettled = ({ loading, error }: ServerOptions): boolean => !!(loading || error);

/** Whether the count may be that of other filters. Only a `source` knows for sure. */
export const hasStaleCount = (options: Server['options']): boolean =>
  options.isStale ?? isUnsettled(options);

/** How many records match on the server, if that is known. */
export const recordCountOf = ({ recordCount, rowCount }: Server['options']): number | undefined =>
  (recordCount === undefined ? rowCount : recordCount) ?? undefined;

/** The words for "only the rows that the table has". */
export const partWordOf = (options: Server['options'], words: Required<ServerWords>): string =>
  options.pageSize || options.pageSizes ? words.thisPage : words.loadedRows;
