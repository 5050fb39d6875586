// The groups of a pivot's axis. Most stand for a key. The others are "Other", the nodes of a tree, the records
// of an inner node itself, and calculated lines.

import type { Format } from '../../core/values/display.js';
import { identityOf } from '../../core/values/value.js';
import type { Calculation, Listed } from '../../features/calculations/calculation.js';
import type { Group, Grouper } from '../../features/records/groups.js';
import { addGroup, childGroupsOf } from '../../features/records/groups.js';
import type { HierarchyNode } from './hierarchy.js';

export interface Member extends Group {
  /** What its parent lists it under, if that is not the identity of its key. */
  readonly identity?: unknown;
  readonly node?: HierarchyNode;
  readonly calculated?: CalculatedMember;
}

/** A calculated line of a field. */
export interface LineCalculation extends Calculation {
  readonly label: unknown;
  readonly format: Format | undefined;
  readonly after: string | number | undefined;
  readonly last: boolean;
}

/** A calculated line in one group of its field. */
export interface CalculatedMember {
  readonly calculation: LineCalculation;
  /** Where calculations cross, the one with the highest solve order is applied to the results of the others. */
  readonly solveOrder: number;
  /** Undefined for a key without records in this group. Throws if the name is unknown. */
  findInput(name: string): Member | undefined;
  /** The member whose line it stands in. In a tree, that may be a node rather than its parent. */
  readonly shownIn: Member;
  /** The names of the keys in this group. */
  readonly keys: Listed;
}

/** The identity of the "Other" group, which holds the keys past `top`. */
export const OTHER: unique symbol = Symbol('other');

export const identityOfMember = ({ identity, key }: Member): unknown => identity ?? identityOf(key);

/** Adds a member to its parent, and to `level` if it has records of its own. */
export function addMember(
  parent: Group,
  grouper: Grouper,
  { key, identity, node, preset, calculated }: Omit<Member, 'id'>,
  level: Group[] = [],
): Member {
  const group = addGroup(parent, identity ?? identityOf(key), key, grouper, level);
  return Object.assign(group, { identity, node, preset, calculated });
}

/** Whether a member is a node of a tree, with other nodes below it. */
export const isInnerNode = ({ node, children, grouper }: Member): boolean =>
  !!node && children?.values().next().value?.grouper === grouper;

/** The members one field below `parent`, without a tree's inner nodes. These are what the next field splits. */
export const membersToSplit = (parent: Member): Member[] =>
  childGroupsOf(parent).flatMap((child) => (isInnerNode(child) ? membersToSplit(child) : child));
