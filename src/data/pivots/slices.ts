// A cell of a pivot lies where a slice of its rows crosses a slice of its columns. A slice is a member with those
// of its innermost members that filters have left, so that totals follow filters.

import { remember } from '../../core/base/remember.js';
import type { Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import { heightOf } from './fields.js';
import type { Member } from './members.js';
import { identityOfMember, isInnerNode } from './members.js';

export interface AxisSlice {
  readonly member: Member;
  /** Calculated lines within the member are left out. */
  readonly leaves: readonly Member[];
  /** The ids of the leaves that have buckets of records. */
  readonly ids: readonly number[];
  /** How many grouping levels of the axis the member has. */
  readonly level: number;
  /** The calculated lines that the member is, or lies within. */
  readonly calculated: readonly Member[];
}

const NONE: readonly Member[] = [];

const bySolveOrder = (a: Member, b: Member): number =>
  b.calculated!.solveOrder - a.calculated!.solveOrder;

/** The calculated lines that cross in a cell. The one that is applied last comes first. */
export const linesAt = (row: AxisSlice, col: AxisSlice): readonly Member[] =>
  [...row.calculated, ...col.calculated].sort(bySolveOrder);

export const lastLineAt = (row: AxisSlice, col: AxisSlice): Member | undefined =>
  row.calculated.length || col.calculated.length ? linesAt(row, col)[0] : undefined;

/** Whether a member holds records. One that `keepEmpty` adds to an outer field does not. */
export const hasBucket = ({ leaves }: Grouping, member: Member): boolean =>
  leaves[member.id] === member;

/** The slices of one axis, after some filters. */
export class Slices {
  readonly #grouping: Grouping;
  /** The innermost members that remain, and their ancestors. Undefined if all do. */
  readonly #remaining: Set<Member> | undefined;
  readonly #unfiltered: Slices;
  readonly #slices = new Map<Member, AxisSlice>();
  readonly #inputs = new Map<AxisSlice, Map<Member, AxisSlice>>();

  constructor(grouping: Grouping, filter?: { leaves: readonly Member[]; unfiltered: Slices }) {
    this.#grouping = grouping;
    this.#unfiltered = filter?.unfiltered ?? this;
    this.#remaining = filter && withAncestors(filter.leaves);
  }

  /** The slices that are left when only these innermost members remain. */
  narrowedTo(leaves: readonly Member[]): Slices {
    return new Slices(this.#grouping, { leaves, unfiltered: this });
  }

  get whole(): AxisSlice {
    return this.of(this.#grouping.top);
  }

  /** Whether anything is left of a member. */
  has(member: Member): boolean {
    return this.#remaining?.has(member) ?? true;
  }

  of(member: Member): AxisSlice {
    return remember(this.#slices, member, () => this.uncached(member));
  }

  /** For a slice that is needed once, as each row's is for its plain cells. */
  uncached(member: Member): AxisSlice {
    return this.#create(member, member.children ? this.#leavesOf(member) : [member]);
  }

  /**
   * What a calculation reads under a name: `slice`, with that sibling in place of its calculated `line`. Whether
   * the sibling's own lines were filtered out does not matter, so a line is right when it is shown alone.
   * Gives undefined for a sibling without records, and `null` where its value is unknown.
   */
  input(slice: AxisSlice, line: Member, name: string): AxisSlice | null | undefined {
    const sibling = line.calculated!.findInput(name);
    if (sibling?.node) return this.#nodeInput(sibling, line);
    const counterpartOf = (member: Member): Member | undefined =>
      member === line
        ? sibling
        : counterpartOf(member.parent!)?.children?.get(identityOfMember(member));
    const member = counterpartOf(slice.member);
    if (!member) return undefined;
    const inputs = remember(this.#inputs, slice, () => new Map());
    return remember(inputs, member, () =>
      this.#create(
        member,
        slice.leaves.flatMap((leaf) => counterpartOf(leaf) ?? []),
      ),
    );
  }

  /**
   * A line reads what filters have left of a node. A node that they removed entirely is read whole, unless they
   * also removed part of another branch. The line would then mix filtered and whole values, so it is unknown.
   */
  #nodeInput(node: Member, line: Member): AxisSlice | null {
    if (this.#isFilled(node)) return this.of(node);
    const unfiltered = this.#unfiltered;
    const isPartial = (root: Member): boolean =>
      this.#isFilled(root) &&
      unfiltered
        .of(root)
        .leaves.some((leaf) => unfiltered.#isFilled(leaf) && !this.#isFilled(leaf));
    return unfiltered.#isFilled(node) && childGroupsOf(line.parent!).some(isPartial)
      ? null
      : unfiltered.of(node);
  }

  /** Whether anything is left of a member but the keys that `keepEmpty` adds to an outer field. */
  #isFilled(member: Member): boolean {
    const { ids, calculated } = this.of(member);
    return this.has(member) && ids.length + calculated.length > 0;
  }

  #leavesOf(group: Member): Member[] {
    const leaves: Member[] = [];
    for (const child of childGroupsOf(group) as Member[]) {
      if (child.calculated || this.#remaining?.has(child) === false) continue;
      if (!child.children) leaves.push(child);
      else for (const leaf of this.of(child).leaves) leaves.push(leaf);
    }
    return leaves;
  }

  #create(member: Member, leaves: readonly Member[]): AxisSlice {
    const ids: number[] = [];
    for (const leaf of leaves) if (hasBucket(this.#grouping, leaf)) ids.push(leaf.id);
    let calculated = NONE;
    for (let at: Member | undefined = member; at; at = at.parent) {
      if (at.calculated) calculated = [...calculated, at];
    }
    return { member, leaves, ids, level: levelOf(member, this.#grouping), calculated };
  }
}

function withAncestors(leaves: readonly Member[]): Set<Member> {
  const members = new Set<Member>();
  for (const leaf of leaves) {
    for (let at: Member | undefined = leaf; at && !members.has(at); at = at.parent) members.add(at);
  }
  return members;
}

/** A field with a tree has a level for each of its depths. Only the totals of inner nodes stop short of the last. */
function levelOf(member: Member, { groupers }: Grouping): number {
  const { grouper, node } = member;
  if (!grouper) return 0;
  let level = isInnerNode(member) ? node!.path.length : heightOf(grouper);
  for (let at = 0; groupers[at] !== grouper; at++) level += heightOf(groupers[at]!);
  return level;
}
