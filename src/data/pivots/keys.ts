import { fail, quote } from '../../base/errors.js';
import { checkSlots } from '../../base/limits.js';
import type { Kinds } from '../../base/options.js';
import type { GroupField } from '../../options/records.js';
import type { Field } from '../../options/types.js';
import type { AnyRecord } from '../../rules/views.js';
import { keyComparer, toSortKey } from '../../values/compare.js';
import { identityOf } from '../../values/value.js';
import type { Group, Grouper, Refine } from '../groups.js';
import { addGroup } from '../groups.js';

// What only a pivot does with the keys of a field: keep the largest, and keep those without records.

/** A field of a pivot's rows or columns. */
export type PivotField<Item = AnyRecord> =
  | Field<Item>
  | (Exclude<GroupField<Item>, Field<Item>> & {
      /** Keeps this many keys, those with the largest first value, and gathers the rest. */
      top?: number;
      /** The label of that rest. The default is "Other". */
      otherLabel?: unknown;
      /** Keeps the keys in `order`, and the periods between the first and the last, without records. */
      keepEmpty?: boolean;
    });

export const PIVOT_FIELD: Kinds<
  Pick<Exclude<PivotField, Field>, 'top' | 'otherLabel' | 'keepEmpty'>
> = {
  top: '',
  otherLabel: '',
  keepEmpty: '',
};

/** `valuesOf` aggregates the first value for each of `count` groups, given each record's group. */
export const keyRefiner =
  (valuesOf: (ids: Int32Array, count: number) => unknown[]): Refine =>
  (grouper, above, given, ids) => {
    const { top, keepEmpty, otherLabel = 'Other' }: Exclude<PivotField, Field> = grouper;
    const groups = [...given];
    const add = (parent: Group, key: unknown): Group => {
      checkSlots(groups.length, 1);
      return addGroup(parent, identityOf(key), key, grouper, groups);
    };
    if (keepEmpty) {
      const keys = keysToKeep(grouper, given);
      for (const parent of above) {
        for (const key of keys) {
          if (!parent.children?.has(identityOf(key)) && liesIn(parent, key, grouper))
            add(parent, key);
        }
      }
    }
    if (top === undefined) return groups;
    if (!Number.isInteger(top) || top < 1) {
      fail('invalid-option', `top is a whole number from 1, not ${quote(top)}.`);
    }

    const values = valuesOf(ids, groups.length).map(toSortKey);
    const larger = keyComparer(undefined, -1);
    const kept: Group[] = [];
    const moved = new Int32Array(groups.length);
    for (const parent of above) {
      const ranked = [...new Set(parent.children?.values())].sort((a, b) =>
        larger(values[a.id]!, values[b.id]!),
      );
      parent.children = undefined;
      let other: Group | undefined;
      ranked.forEach(({ id, key }, rank) => {
        if (rank < top) {
          moved[id] = addGroup(parent, id, key, grouper, kept).id;
          return;
        }
        other ??= Object.assign(addGroup(parent, 'other', null, grouper, kept), { otherLabel });
        moved[id] = other.id;
      });
    }
    ids.forEach((id, index) => {
      ids[index] = moved[id]!;
    });
    return kept;
  };

function keysToKeep({ periods, order }: Grouper, groups: readonly Group[]): readonly unknown[] {
  if (!periods) return Array.isArray(order) ? order : [];
  const numbers = groups
    .flatMap(({ key }) => (typeof key === 'number' ? key : []))
    .sort((a, b) => a - b);
  const length = numbers.length && numbers.at(-1)! - numbers[0]! + 1;
  checkSlots(length, 1);
  return Array.from({ length }, (_, n) => numbers[0]! + n);
}

/** A quarter of 2025 has no place below the year 2026. */
function liesIn(parent: Group | undefined, key: unknown, grouper: Grouper): boolean {
  const { periods } = grouper;
  if (!periods || !parent?.grouper) return true;
  const outer = parent.grouper.field === grouper.field && parent.grouper.periods;
  if (outer && outer.of(periods.dayOf(key as number)) !== parent.key) return false;
  return liesIn(parent.parent, key, grouper);
}
