// As a row model does for a table of records, a `PivotData` says what answers a state, and whether that is
// loaded, loading or failed. The rest of `PivotTable` never asks whether the records are in memory or on a server.

import type { Props } from '../../../core/base/attributes.js';
import type { Display } from '../../../core/values/display.js';
import type { Aggregation } from '../../../data/cube/aggregation.js';
import type { Dimension } from '../../../data/cube/model.js';
import { definitionOfMeasure } from '../../../data/cube/model.js';
import type { AxisSlice } from '../../../data/pivots/slices.js';
import type { RowStatus } from '../../rows/row-model.js';
import type { PivotLayout } from '../state/layout.js';

/** How many members each group of a field lists. */
export type LimitOf = (dimension: Dimension) => number;

export interface Loadable<Value> extends Pick<RowStatus, 'isLoading' | 'error' | 'retry'> {
  /** While it is loading or has failed, this is the previous value, if there is one. */
  readonly value: Value | undefined;
  /** Call when the render is committed. This is when requests are sent. */
  commit?(): void;
}

export const loaded = <Value>(value: Value | undefined): Loadable<Value> => ({
  value,
  isLoading: false,
  error: undefined,
  retry: undefined,
});

/** An aggregation with the layout that it answers, so that it is never read under a newer one. */
export interface AnsweredLayout {
  readonly layout: PivotLayout;
  readonly limitOf: LimitOf;
  readonly aggregation: Aggregation;
  /** The props that give an interactive table the records behind a cell. Its columns are named by their positions. */
  recordsIn(row: AxisSlice, col: AxisSlice): Props;
}

/** Keys of a dimension, as its grouper reads them. */
export interface MemberKeys {
  readonly keys: readonly unknown[];
  /** Set if a server has more members than it lists, and so has done the search: how many match. */
  readonly count?: number;
}

export interface PivotData {
  /** Called in each render, so it must not start a request. */
  read(layout: PivotLayout, limitOf: LimitOf): Loadable<AnsweredLayout>;
  /** The same for the list of a filter. */
  readMembers(dimension: Dimension, search: string, display: Display): Loadable<MemberKeys>;
  /** Cancels the request for a filter's list, and forgets that list. */
  stopMembers(): void;
  /** The layout with all members of each open group. */
  fetchWhole(layout: PivotLayout, signal: AbortSignal): Promise<AnsweredLayout>;
  stop(): void;
}

export const NO_LIMIT: LimitOf = () => Infinity;

/**
 * What an aggregation depends on besides the records and the open groups. A value's `render` or `calculate` is not
 * among it, so one that is written inline aggregates nothing again.
 */
export const aggregationInputsOf = ({
  axes,
  measures,
  filters,
  display,
}: PivotLayout): unknown[] => [
  axes.map(({ dimensions }) => dimensions.map(({ spec }) => spec)),
  measures.map((measure) => [measure.name, ...definitionOfMeasure(measure)]),
  Array.from(filters, ([{ spec }, filter]) => [spec, filter]),
  `${display.locale} ${display.timeZone}`,
];
