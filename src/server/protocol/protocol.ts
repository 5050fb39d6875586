// The requests that a table sends to a server, and the replies, all as plain JSON. A back end for a flat
// table needs only `start`, `end`, `sort` and `words`, and replies with `records` and `count`. A column is
// identified by its name, prefixed with the names of its groups and joined by dots.

import type { PeriodOptions } from '../../core/values/periods.js';
import type { Filter, Match } from '../../data/matching/match.js';

/** JSON, in which `{ date }`, `{ bigint }` and `{ number }` hold as text what JSON would lose. */
export type PlainValue = unknown;

export type SourceFilter = Filter<string>;

/** Selects records: the search and filters, with the settings needed to evaluate them. */
export interface SourceMatch extends Match<string> {
  /** Outermost level first. Left out if the table has no groups. */
  readonly groupBy?: readonly SourceGroupField[];
  readonly locale: string;
  /** Left out if the table has no time zone, which means UTC. */
  readonly timeZone?: string;
}

export interface SourceGroupField {
  readonly field: string;
  /** Groups dates by period. A group's key is the period's name, as `fromAggregates` takes it. */
  readonly by?: 'year' | 'quarter' | 'month' | 'week' | 'day';
  readonly yearStart?: number;
  /** The first day of a week, such as `sunday`. The default is `monday`. */
  readonly weekStart?: PeriodOptions['weekStart'];
  /**
   * A direction (the missing key is last in both), or a list of keys to put first, with the rest
   * ascending. By default, groups are in the order of their first records, before any sort or filter.
   */
  readonly order?: 'asc' | 'desc' | readonly PlainValue[];
}

export interface SourceTotal {
  /** The name of a column. */
  readonly field: string;
  /** `given` stands for a `statistic`, or for a custom function, which the server must implement too. */
  readonly aggregate:
    | 'sum'
    | 'mean'
    | 'median'
    | 'min'
    | 'max'
    | 'count'
    | 'countDistinct'
    | 'given';
  readonly statistic?: 'stdev' | { readonly percentile: number } | { readonly weightedBy: string };
}

export interface SourceRequest extends SourceMatch {
  /**
   * The row range, from `start` (zero-based) to `end` (exclusive). Without groups, each row is a record.
   * With groups, an open group also has its `groupRows`, and a folded group is one row.
   */
  readonly start: number;
  readonly end: number;
  /**
   * The primary sort key is first. Missing values are last in both directions, and ties need a stable
   * order, such as by `rowKey`. Records move only within their groups. The column `:labels` orders the
   * groups of each level by their keys.
   */
  readonly sort: readonly { readonly col: string; readonly direction: 'asc' | 'desc' }[];

  /** The rows that each open group has besides its members: a heading above, a subtotal below. */
  readonly groupRows?: { readonly above: number; readonly below: number };
  /** Whether a sort by a column with a total orders the groups too, by that total. */
  readonly sortGroups?: boolean;
  /**
   * The folded groups, each as the names of its path with dots between. A dot, colon or backslash
   * within a name may have a backslash before it. An id that no group has is ignored.
   */
  readonly folded?: readonly string[];
  /** After "Fold all": all groups of every level are folded except these. `folded` is then empty. */
  readonly unfolded?: readonly string[];

  /** Asks for these totals of all records that match, and of each group in the reply. */
  readonly totals?: readonly SourceTotal[];
  /** Asks for the distinct values of these columns among all records, whatever the filters are. */
  readonly choices?: readonly string[];
  /** Asks for the children of the record with this `rowKey`, in place of the records at the top. */
  readonly parent?: string;
  /** The previous reply's `next`. The range then starts right after that reply, whatever `start` is. */
  readonly after?: PlainValue;
}

/** A group with at least one row in the range. */
export interface SourceGroup {
  /** The keys of the enclosing groups, then the group's own. `null` is the missing key. */
  readonly keys: readonly PlainValue[];
  /** The index of the group's first row, counted like the request's `start`. */
  readonly start: number;
  /** The group's row count over all pages, including its `groupRows`. It is 1 for a folded group. */
  readonly size: number;
  readonly folded?: boolean;
  /**
   * The group's name in `folded`. The default is its key as text, `(missing)` for `null` and `(empty)`
   * for blank text. Give another where two groups would share that.
   */
  readonly name?: string;
}

export interface SourceReply<Item = Record<string, unknown>> {
  /**
   * The records in the range, in order. A field may hold a `PlainValue`. A record whose children can
   * be asked for has `true` in the field that `childRows` names.
   */
  readonly records: readonly Item[];
  /** How many records match. Without a count, the table requests more until a range comes back short. */
  readonly count?: number | null;
  /** A cursor at the last record. It keeps `fetchAll` from skipping records if rows are added or deleted. */
  readonly next?: PlainValue;

  /** With `groupBy`: how many rows there are, counted as the range is. */
  readonly rowCount?: number;
  /** With `groupBy`: in order, each group before its subgroups. Those of a folded group are left out. */
  readonly groups?: readonly SourceGroup[];

  /**
   * Rows as `fromAggregates` takes them, with `groupBy` for its `rows` and `totals` for its `values`:
   * one without keys for all records, as in `{ amount: 120 }`, and one for each of `groups`, as in
   * `{ region: 'North', amount: 70 }`.
   */
  readonly totals?: readonly Readonly<Record<string, PlainValue>>[];
  /** By column, in any order. `null` says that some records have no value. */
  readonly choices?: Readonly<Record<string, readonly PlainValue[]>>;
}

/** The selected records, by their `rowKey`s as text: a list, or all matches with some exceptions. */
export type SourceSelection =
  | { readonly keys: readonly string[] }
  | { readonly match: SourceMatch; readonly except: readonly string[] };

/** Answers a table's requests. The signal aborts when the reply is no longer needed. */
export type RecordSource<Item = Record<string, unknown>> = (
  request: SourceRequest,
  signal: AbortSignal,
) => SourceReply<Item> | PromiseLike<SourceReply<Item>>;

/** The most words that `records` takes in one request, and the most characters in each. */
export const MAX_WORDS = 16;
export const MAX_WORD_LENGTH = 200;
