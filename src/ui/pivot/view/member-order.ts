// Which members of a group are shown, and in which order. A group may have a hundred thousand, of which only the
// first thousand are wanted, so those are selected without sorting the rest.

import type { Direction } from '../../../core/grid/grid.js';
import { keyComparer, toSortKey } from '../../../core/values/compare.js';
import type { Member } from '../../../data/pivots/members.js';
import { inKeyOrder } from '../../../features/records/group-lines.js';
import { childGroupsOf } from '../../../features/records/groups.js';

/** Compares two members by their positions in a list. */
type Comparer = (a: number, b: number) => number;

export interface MemberOrder {
  readonly locale: string;
  /** The reader's order of labels, in place of the field's own. */
  readonly labels?: Direction;
  /** Decides before the labels. */
  readonly byValue?: { valueOf(member: Member): unknown; readonly direction: Direction };
}

const signOf = (direction: unknown): number => (direction === 'desc' ? -1 : 1);

function comparerOfValues(
  values: readonly unknown[],
  direction: unknown,
  locale: string,
): Comparer {
  const [keys, compare] = [values.map(toSortKey), keyComparer(locale, signOf(direction))];
  return (a, b) => compare(keys[a]!, keys[b]!);
}

function comparerOfLabels(members: readonly Member[], { labels, locale }: MemberOrder): Comparer {
  const order = members[0]?.grouper?.order;
  const byMissing: Comparer = (a, b) => +(members[a]!.key === null) - +(members[b]!.key === null);
  if (order ? typeof order === 'string' : labels) {
    const keys = members.map(({ key, node, preset }) => (node ? preset!.label : key));
    const byKey = comparerOfValues(keys, labels ?? order, locale);
    return (a, b) => byKey(a, b) || byMissing(a, b);
  }
  // A list or a comparator says what ascends. Without any order, the members are ranked or in a tree.
  const ranks = new Map(inKeyOrder([...members], order, locale).map((member, at) => [member, at]));
  return (a, b) =>
    (labels ? byMissing(a, b) : 0) ||
    signOf(labels) * (ranks.get(members[a]!)! - ranks.get(members[b]!)!);
}

/** The first `limit` of `count` positions in order. Whatever comes after the best so far is dropped at once. */
function selectFirst(count: number, limit: number, compare: Comparer): number[] {
  let best: number[] = [];
  let last: number | undefined;
  for (let at = 0; at < count; at++) {
    if (last !== undefined && compare(at, last) >= 0) continue;
    if (best.push(at) < 2 * limit) continue;
    best = best.sort(compare).slice(0, limit);
    last = best.at(-1);
  }
  return best.sort(compare).slice(0, limit);
}

/** The first `limit` of some members in order. */
export function firstInOrder(
  members: readonly Member[],
  order: MemberOrder,
  limit: number,
): Member[] {
  const { byValue, locale } = order;
  const compareLabels = comparerOfLabels(members, order);
  const compareValues =
    byValue &&
    comparerOfValues(
      members.map((one) => byValue.valueOf(one)),
      byValue.direction,
      locale,
    );
  const compare: Comparer = (a, b) => compareValues?.(a, b) || compareLabels(a, b) || a - b;
  return selectFirst(members.length, limit, compare).map((at) => members[at]!);
}

/** "Other", calculated lines and the own records of a node keep their places in any sort. */
const isPinned = ({ calculated, preset, node }: Member): boolean =>
  !!calculated || (!!preset && !node);

/** Calculated lines have their places among the lines of the whole axis. In a tree, that may be within a node. */
function membersOf(group: Member): Member[] {
  let outer = group;
  while (outer.node && outer.grouper === group.grouper) outer = outer.parent!;
  const own: Member[] = childGroupsOf(group);
  if (!group.line?.children) return own;
  const byLine = new Map([...childGroupsOf(outer), ...own].map((member) => [member.line, member]));
  return [...group.line.children.values()].map((line) => byLine.get(line)!);
}

/** The members of a group that are shown, and how many the limit leaves out. */
export function shownMembers(group: Member, order: MemberOrder, limit: number): [Member[], number] {
  const all = membersOf(group).filter(({ preset }) => !preset?.hidden);
  const keys = all.filter((member) => !isPinned(member));
  const sorted = firstInOrder(keys, order, limit);
  let next = 0;
  const shown = all.flatMap((member) => (isPinned(member) ? member : (sorted[next++] ?? [])));
  return [shown, keys.length - sorted.length];
}
