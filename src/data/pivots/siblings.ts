import type { Line } from '../../core/grid/model.js';
import { inKeyOrder, nameOfKey } from '../../features/records/group-lines.js';
import type { Hierarchy, HierarchyNode } from './hierarchy.js';
import type { KeyNames } from './key-names.js';
import type { Member } from './members.js';
import { isInnerNode } from './members.js';
import { periodOfKey } from './period-keys.js';

/** A place among the lines of `parent`: after `previous`, or else first. */
export interface Position {
  readonly parent: Member;
  readonly previous: Line | undefined;
}

/** The keys of a field in one group, as a calculated line refers to them. Each method throws for an unknown name. */
export interface Siblings {
  /** Undefined for a key without records in this group. */
  find(name: string): Member | undefined;
  /** The place after a key, or after where it would stand if it had records. */
  positionAfter(key: string | number): Position;
}

/** `keys` are in the order of their lines. */
export function keySiblings(
  parent: Member,
  keys: readonly Member[],
  names: KeyNames,
  locale: string,
): Siblings {
  const byName = new Map(keys.map((key) => [key.line!.name, key]));
  const find = (name: string): Member | undefined => {
    if (!byName.has(name)) names.check(name);
    return byName.get(name);
  };
  const keyBefore = (given: string | number): Member | undefined => {
    const { grouper } = keys[0]!;
    const { periods, order } = grouper!;
    const absent = { key: periods ? periodOfKey(periods, given) : given, id: -1, grouper };
    const sorted = inKeyOrder([...keys, absent], order, locale);
    return sorted[sorted.indexOf(absent) - 1];
  };
  return {
    find,
    positionAfter: (key) => ({
      parent,
      previous: (find(nameOfKey(key)) ?? keyBefore(key))?.line,
    }),
  };
}

/** In a tree, a line may refer to a node at any depth. */
export function nodeSiblings(parent: Member, hierarchy: Hierarchy, names: KeyNames): Siblings {
  const memberOf = (node: HierarchyNode | undefined): Member | undefined =>
    node ? memberOf(node.path.at(-2))?.children?.get(node) : parent;
  const positionAfter = (node: HierarchyNode): Position => {
    const above = node.path.at(-2);
    const group = memberOf(above);
    if (above && !(group && isInnerNode(group))) return positionAfter(above);
    const previous = (above?.children ?? hierarchy.roots).findLast(
      (sibling) => sibling.position <= node.position && memberOf(sibling),
    );
    return { parent: group!, previous: previous && memberOf(previous)!.line };
  };
  const nodeNamed = (name: string): HierarchyNode => {
    names.check(name);
    return hierarchy.find(name);
  };
  return {
    find: (name) => memberOf(nodeNamed(name)),
    positionAfter: (id) => positionAfter(nodeNamed(`${id}`)),
  };
}
