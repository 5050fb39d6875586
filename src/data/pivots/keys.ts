import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import type { AnyRecord, Field } from '../../core/options/types.js';
import { keyComparer, toSortKey } from '../../core/values/compare.js';
import type { Display } from '../../core/values/display.js';
import { Periods } from '../../core/values/periods.js';
import type { Group, Grouper, Refine } from '../../features/records/groups.js';
import { addGroup, childGroupsOf, toGroupers } from '../../features/records/groups.js';
import type { GroupField } from '../../features/records/options.js';
import type { BucketResults } from './bucket-aggregates.js';
import { addEmptyKeys } from './empty-keys.js';

// Key handling specific to pivots: `top` keeps the largest keys, and `keepEmpty` those without records.

/** A field of a pivot's rows or columns. */
export type PivotField<Item = AnyRecord> =
  | Field<Item>
  | (Exclude<GroupField<Item>, Field<Item>> & {
      /** Keeps this many keys, those with the largest first value, and groups the rest as "Other". */
      top?: number;
      /** The label of the group of remaining keys. The default is "Other". */
      otherLabel?: unknown;
      /** Keeps the keys in `order`, and the periods between the first and the last, without records. */
      keepEmpty?: boolean;
    });

const PIVOT_FIELD: Kinds<Pick<Exclude<PivotField, Field>, 'top' | 'otherLabel' | 'keepEmpty'>> = {
  top: '',
  otherLabel: '',
  keepEmpty: 'boolean',
};

/** Keys ascend by default. With `top`, they stay in the order of their rank. */
export const toPivotFields = (
  fields: unknown,
  axis: string,
  records: readonly unknown[],
  display: Display,
): Grouper[] =>
  toGroupers(fields, axis, records, display, Periods, PIVOT_FIELD).map(
    (field: Grouper & { top?: number }) => ({
      ...field,
      order: field.order ?? (field.top ? undefined : 'asc'),
    }),
  );

/** The key of input aggregates that are already grouped as "Other". */
export const PREGROUPED_OTHER = '\0other';

/** The identity of the "Other" group, which holds the keys past `top`. */
export const OTHER: unique symbol = Symbol('other');

export const hasTop = ({ top }: Grouper & { top?: number }): boolean => top !== undefined;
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
  (aggregateBy: (ids: Int32Array, count: number) => BucketResults): Refine =>
  (grouper, parents, groups, ids) => {
    const { top, keepEmpty, otherLabel = 'Other' }: Exclude<PivotField, Field> = grouper;
    if (keepEmpty) addEmptyKeys(grouper, parents, groups);
    if (top === undefined) {
      const { order } = grouper;
      if (order && typeof order !== 'function' && groups.some(mayTie)) breakTies(parents);
      return groups;
    }
    if (!Number.isInteger(top) || top < 1) {
      fail('invalid-option', `top is a whole number from 1, not ${quote(top)}.`);
    }

    const results = aggregateBy(ids, groups.length);
    const values = groups.map(({ id }) => toSortKey(results.result([id])));
    const isPregrouped = ({ key }: Group): number => +(key === PREGROUPED_OTHER);
    const descending = keyComparer(undefined, -1);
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
        other ??= Object.assign(addGroup(parent, OTHER, null, grouper, kept), { otherLabel });
        newIds[id] = other.id;
      });
    }
    ids.forEach((id, index) => {
      ids[index] = newIds[id]!;
    });
    return kept;
  };
