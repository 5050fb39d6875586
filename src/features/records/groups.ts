import { isElement, isRecord } from '../../core/base/content.js';
import { fail, failUnlocated, locate } from '../../core/base/errors.js';
import { checkLevels } from '../../core/base/limits.js';
import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import { failMissingFeature } from '../../core/grid/features.js';
import type { Line } from '../../core/grid/model.js';
import type { Display } from '../../core/values/display.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import type { Periods } from '../../core/values/periods.js';
import { identityOf, isMissing, isOpaque } from '../../core/values/value.js';
import type { GroupField } from './options.js';

// Sorting records into groups, for `groupBy` and for the axes of a pivot.

type Options = Extract<GroupField, { field: unknown }>;

const FIELD: Kinds<Options> = {
  field: '',
  by: '',
  yearStart: '',
  weekStart: '',
  label: 'string',
  order: 'string, list or function',
  labels: 'object or function',
  format: 'object or function',
  parse: 'function',
};

export interface Grouper extends Options {
  /** Gives a record's key. With `by`, that is the number of its period. */
  readonly read: Reader;
  readonly periods: Periods | undefined;
}

/** The records that share a key, and all the keys above it. */
export interface Group {
  readonly key: unknown;
  /** The group's index among the groups of its level. */
  readonly id: number;
  readonly parent?: Group;
  readonly grouper?: Grouper;
  /** The subgroups by the identity of their keys, and also by each string that has that identity. */
  children?: Map<unknown, Group>;
  line?: Line;
  /** What its line is made from, if the group is not a plain key. A pivot's "Other" is such a group. */
  readonly preset?: Pick<Line, 'name' | 'label' | 'data' | 'pinned' | 'hidden'>;
}

export interface Grouping {
  readonly groupers: readonly Grouper[];
  readonly top: Group;
  /** The innermost groups, in order of first mention. */
  readonly leaves: readonly Group[];
  /** For each record, the position of its group in `leaves`. */
  readonly ids: Int32Array;
}

/** Changes the groups of one level, and `ids` to match, before the next level is made. */
export type Refine = (
  grouper: Grouper,
  parents: readonly Group[],
  groups: Group[],
  ids: Int32Array,
) => Group[];

/** Validates and compiles the fields to group by. `extraKinds` declares further options of a field. */
export function toGroupers(
  fields: unknown,
  option: string,
  records: readonly unknown[],
  display: Display,
  Calendar: typeof Periods | undefined,
  extraKinds?: Kinds<object>,
): Grouper[] {
  const list = [fields ?? []].flat();
  checkLevels(list.length, option);
  return list.map((given) => {
    const options = readOptions<Options>(
      isRecord(given) ? given : { field: given },
      { ...FIELD, ...extraKinds },
      `A field of ${option}`,
    );
    const { field, by, parse, order } = options;
    if (order && typeof order === 'string') checkChoice('order', order, ['asc', 'desc']);
    const readField = fieldReader(field, option, records, parse);
    const periods =
      by &&
      new (Calendar ?? failMissingFeature('periods', `The option by of ${option}`))(
        options,
        display,
      );
    if (!by && (options.yearStart ?? options.weekStart) !== undefined) {
      fail('invalid-option', `A yearStart or weekStart in ${option} needs by beside it.`);
    }
    const readPeriod: Reader = (record, index) => {
      const value = readField(record, index);
      return isMissing(value) ? null : periods!.of(value);
    };
    return {
      ...options,
      order: order ?? (by && 'asc'),
      periods,
      read: by ? readPeriod : readField,
    };
  });
}

/** Sorts records into a tree of groups, one level at a time. */
export function groupRecords(
  records: readonly unknown[],
  groupers: readonly Grouper[],
  refine?: Refine,
): Grouping {
  const top = createGroup(undefined, 0);
  const ids = new Int32Array(records.length);
  const leaves = groupers.reduce(
    (parents, grouper) => {
      const groups = split(parents, records, grouper, ids);
      return refine?.(grouper, parents, groups, ids) ?? groups;
    },
    [top],
  );
  return { groupers, top, leaves, ids };
}

export const childGroupsOf = ({ children }: Group): Group[] => [...new Set(children?.values())];

// All groups have one hidden class, which keeps the loop in `split` fast.
function createGroup(key: unknown, id: number, parent?: Group, grouper?: Grouper): Group {
  return { key, id, parent, grouper, children: undefined, line: undefined };
}

/** Adds a group to its parent, and to the list of its level. */
export function addGroup(
  parent: Group,
  identity: unknown,
  key: unknown,
  grouper: Grouper,
  level: Group[],
): Group {
  const group = createGroup(key, level.length, parent, grouper);
  parent.children ??= new Map();
  parent.children.set(identity, group);
  level.push(group);
  return group;
}

/** Moves each record from its group in `parents` to a subgroup, and returns the new groups. */
function split(
  parents: readonly Group[],
  records: readonly unknown[],
  grouper: Grouper,
  ids: Int32Array,
): Group[] {
  const { read } = grouper;
  const groups: Group[] = [];
  let index = 0;
  try {
    for (; index < records.length; index++) {
      const parent = parents[ids[index]!]!;
      const key = read(records[index]!, index);
      let group = typeof key === 'string' ? parent.children?.get(key) : undefined;
      if (!group) {
        const identity = identityOfKey(key);
        group =
          parent.children?.get(identity) ??
          addGroup(parent, identity, identity === null ? null : key, grouper, groups);
        if (typeof key === 'string') parent.children!.set(key, group);
      }
      ids[index] = group.id;
    }
  } catch (error) {
    throw locate(error, `record ${index}`);
  }
  return groups;
}

export const identityOfKey = (key: unknown): unknown =>
  typeof key === 'object' && isOpaque(key) && !isElement(key)
    ? failUnlocated('invalid-value', 'an object cannot be a group. Group by one of its fields.')
    : identityOf(key);
