import { checkCount } from '../../core/base/options.js';
import { keyComparer, toSortKey } from '../../core/values/compare.js';
import type { Group, Refine } from '../../features/records/groups.js';
import { addGroup, childGroupsOf } from '../../features/records/groups.js';
import type { Aggregator } from './aggregator.js';
import { addEmptyKeys } from './empty-keys.js';
import type { PivotGrouper } from './fields.js';
import { addMember, OTHER } from './members.js';
import { nestNodes } from './node-groups.js';

// Key handling specific to pivots: `top` keeps the largest keys, `keepEmpty` those without records, and `tree` nests them.

/** The key of input aggregates that are already grouped as "Other". */
export const PREGROUPED_OTHER = '\0other';

export const hasTop = ({ top }: PivotGrouper): boolean => top !== undefined;
export const hasOther = ({ children }: Group): boolean => !!children?.has(OTHER);

/** Only digits and invisible characters let different texts sort as equal. */
const mayTie = ({ key }: Group): boolean => typeof key === 'string' && /[\d\p{C}]/u.test(key);

/**
 * Orders keys that sort as equal, such as "1", "01" and "1.0", by their spelling. Left in the order of
 * their first records, they would differ between memory and a database, whose records have no order.
 * The sort by `order` comes later and is stable. A tie-break there would add to the size of every `Table`.
 */
function breakTies(parents: readonly Group[]): void {
  const textOf = ({ key }: Group): string => (typeof key === 'string' ? key : '');
  const bySpelling = (a: string, b: string): number =>
    a.length - b.length || (a < b ? -1 : +(a > b));
  for (const parent of parents) {
    parent.children &&= new Map(
      [...parent.children].sort((a, b) => bySpelling(textOf(a[1]), textOf(b[1]))),
    );
  }
}

/** `aggregateBy` aggregates the first measure for each of `count` groups, given each record's group. */
export const keyRefiner =
  (aggregateBy: Aggregator): Refine =>
  (grouper: PivotGrouper, parents, groups, ids) => {
    const { top, keepEmpty, otherLabel = 'Other' } = grouper;
    if (grouper.hierarchy) return nestNodes(grouper, parents, groups, ids);
    if (keepEmpty) addEmptyKeys(grouper, parents, groups);
    if (top === undefined) {
      const { order } = grouper;
      if (order && typeof order !== 'function' && groups.some(mayTie)) breakTies(parents);
      return groups;
    }
    checkCount('top', top);

    const results = aggregateBy(ids, groups.length);
    const values = groups.map(({ id }) => toSortKey(results.result([id])));
    const isPregrouped = ({ key }: Group): number => +(key === PREGROUPED_OTHER);
    const descending = keyComparer(undefined, -1);
    const preset = { name: '(other)', label: otherLabel ?? '(other)', data: null, pinned: true };
    const kept: Group[] = [];
    const newIds = new Int32Array(groups.length);
    for (const parent of parents) {
      const ranked = childGroupsOf(parent).sort(
        (a, b) => isPregrouped(a) - isPregrouped(b) || descending(values[a.id]!, values[b.id]!),
      );
      parent.children = undefined;
      let other: Group | undefined;
      ranked.forEach(({ id, key }, rank) => {
        if (rank < top && key !== PREGROUPED_OTHER) {
          newIds[id] = addGroup(parent, id, key, grouper, kept).id;
          return;
        }
        other ??= addMember(parent, grouper, { key: null, identity: OTHER, preset }, kept);
        newIds[id] = other.id;
      });
    }
    ids.forEach((id, index) => {
      ids[index] = newIds[id]!;
    });
    return kept;
  };
