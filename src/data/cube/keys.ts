// How states, requests and apps name the members of a dimension: as plain JSON, whatever the records hold.

import { isRecord } from '../../core/base/content.js';
import { numberText, toScalar } from '../../core/values/value.js';
import { subtreeOf } from '../aggregates/form.js';
import type { PivotGrouper } from '../pivots/fields.js';
import type { HierarchyNode } from '../pivots/hierarchy.js';
import { PREGROUPED_OTHER } from '../pivots/keys.js';
import type { Member } from '../pivots/members.js';
import { isInnerNode, OTHER } from '../pivots/members.js';
import { periodOfKey } from '../pivots/period-keys.js';

/** A member of a field. A period is its name, a date is ISO text, and `null` is the missing key. */
export type MemberKey = string | number | boolean | null;

/** A member, the "Other" of a field with `top`, or a node of a `tree` with its descendants. */
export type PivotKey = MemberKey | { readonly other: true } | { readonly subtree: string };

/** A group or a cell, by the key of each field. */
export type PivotKeys = Readonly<Record<string, PivotKey>>;

/** A group, by its keys from the outermost field of its axis on. */
export type KeyPath = readonly PivotKey[];

const OTHER_KEY = { other: true } as const;

export const isMemberKey = (key: unknown): key is MemberKey =>
  key === null || typeof key === 'string' || typeof key === 'boolean' || Number.isFinite(key);

export const isPivotKey = (key: unknown): key is PivotKey =>
  isRecord(key)
    ? Object.keys(key).length === 1 && (key.other === true || typeof key.subtree === 'string')
    : isMemberKey(key);

export const isSubtree = (key: PivotKey | undefined): boolean => subtreeOf(key) !== undefined;

/** The node that a grouper's key stands for. Undefined for the missing key, or a field without a tree. */
export const nodeOfKey = (key: unknown, { hierarchy }: PivotGrouper): HierarchyNode | undefined =>
  key === null ? undefined : hierarchy?.nodes[Number(key)];

/** Names a key that a grouper has read. */
export function toMemberKey(key: unknown, { periods, hierarchy }: PivotGrouper): MemberKey {
  if (key === null) return null;
  if (hierarchy) return hierarchy.nodes[Number(key)]!.ids[0]!;
  if (periods) return periods.nameOf(key as number);
  const scalar = toScalar(key);
  if (isMemberKey(scalar)) return scalar;
  return scalar instanceof Date ? scalar.toISOString() : `${scalar}`;
}

/** The inverse of `toMemberKey`. It also takes any date in a period, and throws if no member can have the key. */
export function fromMemberKey(key: unknown, { periods, hierarchy }: PivotGrouper): unknown {
  if (key === null) return null;
  return hierarchy?.find(key).key ?? (periods ? periodOfKey(periods, key) : key);
}

/** Only a field with `top` has "Other", and only one with a tree has subtrees. */
export const canHaveKey = ({ top, hierarchy }: PivotGrouper, key: PivotKey): boolean =>
  isMemberKey(key) || !!(isSubtree(key) ? hierarchy : top);

export const toPivotKey = (key: unknown, grouper: PivotGrouper): PivotKey =>
  key === PREGROUPED_OTHER ? OTHER_KEY : toMemberKey(key, grouper);

function keyOfMember(member: Member): PivotKey {
  const { calculated, identity, node, preset, parent, key, grouper } = member;
  if (calculated) return calculated.calculation.name;
  if (identity === OTHER) return OTHER_KEY;
  if (node) return isInnerNode(member) ? { subtree: node.ids[0]! } : node.ids[0]!;
  // The only other member with a preset holds the records of an inner node itself.
  return preset ? (parent as Member).node!.ids[0]! : toMemberKey(key, grouper!);
}

/** A field with a tree has one key, however deep the node is. */
export function pathOfMember(member: Member): KeyPath {
  if (!member.parent) return [];
  let outer = member.parent;
  while (outer.grouper === member.grouper) outer = outer.parent!;
  return [...pathOfMember(outer), keyOfMember(member)];
}

/** Equal for the keys that a pivot counts as one, such as `1` and `'1'`. */
export function idOfKey(key: PivotKey): string {
  if (key === null || typeof key === 'object') return JSON.stringify(key);
  return JSON.stringify(typeof key === 'number' ? numberText(key) : `${key}`.normalize());
}

export const idOfPath = (path: KeyPath): string => path.map(idOfKey).join();
