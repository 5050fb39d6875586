// The requests that a `PivotTable` sends to a server, and the replies, all as plain JSON. Fields and values go by
// their names in the model. A reply holds a whole view, so that its cells and totals are of the same records.

import type { Direction } from '../../core/grid/grid.js';
import type { PivotFilter } from '../../data/cube/filters.js';
import type { KeyPath, PivotKey } from '../../data/cube/keys.js';
import type { PlainValue, SourceRequest } from './protocol.js';

/** How many members a level or a filter lists at first. */
export const MEMBER_LIMIT = 1000;

interface InZone {
  /** Left out if the table has no time zone, which means UTC. */
  readonly timeZone?: string;
}

interface Filtered extends InZone {
  readonly filters: Readonly<Record<string, PivotFilter>>;
}

/** A field of the rows or the columns that has groups to show. A reply may have more groups than it asks for. */
export interface PivotLevel {
  readonly field: string;
  /** Asks for its members only within these groups of the level before. The default is all. */
  readonly within?: readonly KeyPath[];
  /** Asks for its members within all but these groups. */
  readonly except?: readonly KeyPath[];
  /** Asks for only the first members of each group. The default is all. */
  readonly limit?: number;
  /** Which members are first, by their keys. The default is `asc`. The missing key is last. */
  readonly order?: Direction;
}

export interface PivotViewRequest extends Filtered {
  readonly type: 'view';
  readonly rows: readonly PivotLevel[];
  readonly cols: readonly PivotLevel[];
  /** None is calculated. A field with `top` ranks by the first. */
  readonly values: readonly string[];
  /** Decides before `order` which rows are first: one of `values`, in a group of columns. Missing values are last. */
  readonly sort?: { readonly col: KeyPath; readonly value: string; readonly direction: Direction };
}

/** A group of rows or of columns. The whole axis is the group without keys. */
export interface PivotGroup {
  /** As in rows of aggregates. */
  readonly keys: readonly PlainValue[];
  /** How many members it has, if `limit` has left some out. */
  readonly count?: number;
}

export interface PivotViewReply {
  /** Each group with records, and all groups around it. Siblings are in order. */
  readonly rows: readonly PivotGroup[];
  readonly cols: readonly PivotGroup[];
  /** For each pair of groups with records, totals included: their positions in those lists, and the `values`. */
  readonly cells: readonly (readonly [row: number, col: number, ...values: PlainValue[]])[];
}

/** Asks for the first 1,000 members of a field, whatever the filters are. */
export interface PivotMembersRequest extends InZone {
  readonly type: 'members';
  readonly field: string;
  /** Each must be in a member's key, whatever its case and accents in `locale`. */
  readonly words: readonly string[];
  readonly locale: string;
}

export interface PivotMembersReply {
  readonly keys: readonly PlainValue[];
  /** How many members match, which may be more than are listed. */
  readonly count: number;
}

/** Asks for a range of the records behind a cell. */
export interface PivotRecordsRequest
  extends Filtered,
    Pick<SourceRequest, 'start' | 'end' | 'sort'> {
  readonly type: 'records';
  /** The keys of the cell on each axis, outermost first. */
  readonly rows: readonly { readonly field: string; readonly key: PivotKey }[];
  readonly cols: PivotRecordsRequest['rows'];
  /** The value that `top` ranks by, which decides what "Other" holds. */
  readonly value: string;
}

export interface PivotRecordsReply {
  readonly records: readonly Readonly<Record<string, PlainValue>>[];
  readonly count: number;
}

export type PivotRequest = PivotViewRequest | PivotMembersRequest | PivotRecordsRequest;

export type PivotReply = PivotViewReply | PivotMembersReply | PivotRecordsReply;

/** Answers the requests of a `PivotTable`. The signal aborts when the reply is no longer needed. */
export type PivotSource = (request: PivotRequest, signal: AbortSignal) => unknown;
