// What a table asks of a server, and what it gets back. All of it is plain JSON. A back end for a
// flat table needs only `start`, `end`, `sort` and `words`, and answers with `records` and `count`.
// A column goes by its name, with dots between the names of its groups.

import type { Filter, Match } from '../../data/matching/match.js';

/** JSON, in which `{ date }`, `{ bigint }` and `{ number }` hold as text what JSON would lose. */
export type PlainValue = unknown;

export type SourceFilter = Filter<string>;

/** Which records count, with all that is needed to tell. */
export interface SourceMatch extends Match<string> {
  /** From the outermost. Left out if the table has no groups. */
  readonly groupBy?: readonly SourceGroupField[];
  readonly locale: string;
  /** Left out if the table has none, which stands for UTC. */
  readonly timeZone?: string;
}

export interface SourceGroupField {
  readonly field: string;
  /** The key is then the name of a date's period, as `fromAggregates` takes it. */
  readonly by?: 'year' | 'quarter' | 'month' | 'week' | 'day';
  readonly yearStart?: number;
  /**
   * A direction, with the missing key last, or the keys that come before the rest in `asc`.
   * Without it, groups are in the order of their first records, before any sort or filter.
   */
  readonly order?: 'asc' | 'desc' | readonly PlainValue[];
}

export interface SourceTotal {
  /** The name of a column. */
  readonly field: string;
  /** `given` stands for a function, which the server must have too. */
  readonly aggregate:
    | 'sum'
    | 'mean'
    | 'median'
    | 'min'
    | 'max'
    | 'count'
    | 'countDistinct'
    | 'given';
}

export interface SourceRequest extends SourceMatch {
  /**
   * The rows from `start`, which counts from 0, up to but without `end`. Without groups, each row is
   * a record. With them, an open group also has its `groupRows`, and a folded one is one row.
   */
  readonly start: number;
  readonly end: number;
  /**
   * The main key first. Missing values are last in both directions, and ties keep one order, such as
   * that of the `rowKey`. Records move only within their groups. The column `:labels` orders the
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
  /** After "Fold all": every group of every level is folded, but for these. `folded` is then empty. */
  readonly unfolded?: readonly string[];

  /** Asks for these totals of all records that match, and of each group in the reply. */
  readonly totals?: readonly SourceTotal[];
  /** Asks for the distinct values of these columns among all records, whatever the filters are. */
  readonly choices?: readonly string[];
  /** Asks for the children of the record with this `rowKey`, in place of the records at the top. */
  readonly parent?: string;
  /** The `next` of the reply before. The range then starts right after that reply, wherever `start` now is. */
  readonly after?: PlainValue;
}

/** A group with at least one row in the range. */
export interface SourceGroup {
  /** The keys of the groups around it, then its own. `null` is the missing key. */
  readonly keys: readonly PlainValue[];
  /** The place of its first row, counted as the request's `start` is. */
  readonly start: number;
  /** How many rows it takes on all pages, with its `groupRows`. A folded group takes 1. */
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
  /** How many records match. If it is left out, the table asks for more until a range is not filled. */
  readonly count?: number | null;
  /** A cursor at the last record. With it, `fetchAll` loses no record when rows come or go meanwhile. */
  readonly next?: PlainValue;

  /** With `groupBy`: how many rows there are, counted as the range is. */
  readonly rowCount?: number;
  /** With `groupBy`: in order, each before the groups within it. A folded one has none within. */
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

/** The selected records, by their `rowKey`s as text: some, or all that match but some. */
export type SourceSelection =
  | { readonly keys: readonly string[] }
  | { readonly match: SourceMatch; readonly except: readonly string[] };

/** Answers a table's requests. The signal tells when the reply is no longer wanted. */
export type RecordSource<Item = Record<string, unknown>> = (
  request: SourceRequest,
  signal: AbortSignal,
) => SourceReply<Item> | PromiseLike<SourceReply<Item>>;

/** The most words that `records` takes in one request, and the most characters in each. */
export const MAX_WORDS = 16;
export const MAX_WORD_LENGTH = 200;
