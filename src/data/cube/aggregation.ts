// A cube holds records by their dimensions, and answers queries with an `Aggregation`: the groups of two axes,
// and the measures where they cross. `MemoryCube` computes one from records, and a table with a `source`
// reads one from a reply. Either is grouped and evaluated by the code of `pivot`.

import { createRoot } from '../../core/grid/grow.js';
import type { Line } from '../../core/grid/model.js';
import type { Display } from '../../core/values/display.js';
import { addGroupLines } from '../../features/records/group-lines.js';
import type { Group, Grouping, Refine } from '../../features/records/groups.js';
import { groupRecords } from '../../features/records/groups.js';
import type { Aggregator } from '../pivots/aggregator.js';
import { addCalculatedLines } from '../pivots/calculated-lines.js';
import type { SliceAggregate } from '../pivots/evaluator.js';
import type { PivotGrouper } from '../pivots/fields.js';
import { toPivotFields } from '../pivots/fields.js';
import { keyRefiner } from '../pivots/keys.js';
import type { Member } from '../pivots/members.js';
import { identityOfMember } from '../pivots/members.js';
import type { PivotFilter } from './filters.js';
import { keyTest } from './filters.js';
import type { CubeMeasure, Dimension } from './model.js';

export interface CubeAxis {
  readonly dimensions: readonly Dimension[];
  /** How many of them are grouped by. The groups of the last of those are all closed. */
  readonly depth: number;
}

export interface CubeQuery {
  readonly axes: readonly [rows: CubeAxis, cols: CubeAxis];
  /** The measures to aggregate. `top` ranks by the first. */
  readonly measures: readonly CubeMeasure[];
  readonly filters: ReadonlyMap<Dimension, PivotFilter>;
  readonly display: Display;
}

export interface Aggregation {
  readonly axes: readonly [rows: Grouping, cols: Grouping];
  /** Whether any record has passed the filters. */
  readonly hasRecords: boolean;
  /** By the name of a measure. */
  readonly aggregates: ReadonlyMap<string, SliceAggregate>;
  /** For a group whose members a server has truncated: how many it has, and the listed ones in order. */
  truncatedListOf?(group: Member): TruncatedList | undefined;
}

export interface TruncatedList {
  readonly count: number;
  readonly members: readonly Member[];
}

/** The distinct combinations of keys on an axis. They stand in for the records when the axis is grouped. */
export interface AxisEntries {
  readonly count: number;
  keyAt(entry: number, depth: number): unknown;
  /** Aggregates the first measure for the groups at a depth, given the group of each entry. */
  rankingAt(depth: number): Aggregator;
}

/** Levels with more groups skip the tie-break between keys such as "1" and "01", which would sort them all. */
const MAX_TIE_BREAK = 10_000;

/** The result has a grouper for each dimension, also for those past the axis's depth. */
export function groupAxis(query: CubeQuery, axis: 0 | 1, entries: AxisEntries): Grouping {
  const { dimensions, depth } = query.axes[axis];
  const name = axis ? 'cols' : 'rows';
  const specs = dimensions.map(({ spec }) => spec);
  const groupers = toPivotFields({ [name]: specs }, name, [], query.display).map(
    (field, at): PivotGrouper => ({ ...field, read: (_, entry) => entries.keyAt(entry, at) }),
  );
  const refine: Refine = (grouper: PivotGrouper, parents, groups, ids) => {
    const { top, keepEmpty, hierarchy } = grouper;
    if (groups.length > MAX_TIE_BREAK && top === undefined && !keepEmpty && !hierarchy)
      return groups;
    const at = groupers.indexOf(grouper);
    const refined = keyRefiner(entries.rankingAt(at))(grouper, parents, groups, ids);
    if (keepEmpty)
      for (const passes of testsFor(dimensions[at]!, query)) dropFiltered(refined, passes);
    return refined;
  };
  const grouping = groupRecords(new Array(entries.count), groupers.slice(0, depth), refine);
  if (groupers.slice(0, depth).some(({ calculations }) => calculations)) {
    // Calculated lines find their inputs and their places among the lines of the whole axis.
    addGroupLines(createRoot<Line>(), grouping.top, query.display);
    addCalculatedLines(grouping, axis && query.axes[0].dimensions.length, query.display);
  }
  return { ...grouping, groupers };
}

/** Tests for the keys of a dimension: by its own filter, and by those of other periods of the same date. */
function testsFor(
  dimension: Dimension,
  { filters, display }: CubeQuery,
): ((key: unknown) => boolean)[] {
  const { field, periods } = dimension.grouper;
  return [...filters].flatMap(([other, filter]) => {
    if (other === dimension) return keyTest(filter, other.grouper, display.timeZone);
    const others = other.grouper.field === field && other.grouper.periods;
    if (!periods || !others) return [];
    const passes = keyTest(filter, other.grouper, display.timeZone);
    // A period stays if any period of the other dimension that overlaps it passes.
    return (key) => {
      if (key === null) return passes(null);
      const last = others.at(periods.startOf((key as number) + 1, -1));
      for (let at = others.at(periods.startOf(key as number)); at <= last; at++)
        if (passes(at)) return true;
      return false;
    };
  });
}

/** `keepEmpty` must not bring back the keys that a filter has left out. */
function dropFiltered(groups: readonly Group[], passes: (key: unknown) => boolean): void {
  for (const group of groups as readonly Member[]) {
    const isKey = group.node || !group.preset;
    if (isKey && !passes(group.node?.key ?? group.key))
      group.parent!.children!.delete(identityOfMember(group));
  }
}
