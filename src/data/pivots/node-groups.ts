// Records are first grouped by the nodes that they belong to, as by any key. This file then arranges those
// groups as their tree.

import { locate, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import { givenLabelOf } from '../../features/records/group-lines.js';
import type { Group } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import { OWN_NAME } from '../../features/roll-up/nested-rows.js';
import type { PivotGrouper } from './fields.js';
import type { HierarchyNode } from './hierarchy.js';
import type { Member } from './members.js';
import { addMember } from './members.js';

/** The identity of the group that holds an inner node's own records. */
const OWN: unique symbol = Symbol('own');

/** Replaces the groups of one level with trees. Returns the groups that hold records, and updates `ids`. */
export function nestNodes(
  field: PivotGrouper,
  parents: readonly Group[],
  groups: readonly Group[],
  ids: Int32Array,
): Group[] {
  const { nodes } = field.hierarchy!;
  const nodeOf = ({ key }: Group): HierarchyNode | undefined =>
    key === null ? undefined : nodes[Number(key)];
  const used = field.keepEmpty ? nodes : groups.flatMap((group) => nodeOf(group) ?? []);
  // A node has the same shape in each outer group, so that a calculated line can pair them up.
  const inner = new Set(used.flatMap(({ path }) => path.slice(0, -1)));
  const presets = new Map<HierarchyNode, Group['preset']>();
  const presetOf = (node: HierarchyNode) =>
    remember(presets, node, () => describeNode(node, field));

  const leaves: Group[] = [];
  const newIds = new Int32Array(groups.length);
  const memberOf = (parent: Group, node: HierarchyNode): Member =>
    node.path.reduce(
      (above: Member, step) =>
        above.children?.get(step) ??
        addMember(
          above,
          field,
          { key: step.given.name, identity: step, node: step, preset: presetOf(step) },
          inner.has(step) ? [] : leaves,
        ),
      parent,
    );
  const addHolder = (parent: Group, node: HierarchyNode | undefined): Member => {
    if (!node) return addMember(parent, field, { key: null }, leaves);
    const member = memberOf(parent, node);
    if (!inner.has(node)) return member;
    // The node's total already shows these records, unless a further field splits them.
    const preset = {
      ...presetOf(node)!,
      name: OWN_NAME,
      hidden: field.isInnermost && field.nodeTotals,
    };
    return addMember(member, field, { key: null, identity: OWN, preset }, leaves);
  };

  for (const parent of parents) {
    const flat = childGroupsOf(parent);
    parent.children = undefined;
    for (const node of field.keepEmpty ? nodes : []) memberOf(parent, node);
    for (const group of flat) newIds[group.id] = addHolder(parent, nodeOf(group)).id;
    sortNodes(parent);
  }
  ids.forEach((id, index) => {
    ids[index] = newIds[id]!;
  });
  return leaves;
}

export function describeNode({ given }: HierarchyNode, field: PivotGrouper): Group['preset'] {
  const name = `${given.name}`;
  try {
    return {
      name,
      label: givenLabelOf(field, given.name) ?? given.label ?? name,
      data: given.data,
    };
  } catch (error) {
    throw locate(error, `the node ${quote(name)}`);
  }
}

/** A node's own records come first, and those without an id last. Other keys keep their order. */
const rankOf = ({ node, identity }: Member): number =>
  node?.position ?? (identity === OWN ? -1 : Number.MAX_SAFE_INTEGER);

/** Puts the nodes below a group in the order of their tree. */
export function sortNodes(group: Group): void {
  group.children &&= new Map([...group.children].sort((a, b) => rankOf(a[1]) - rankOf(b[1])));
  for (const child of childGroupsOf(group)) sortNodes(child);
}
