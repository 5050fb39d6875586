import type { Display } from '../../../core/values/display.js';
import { valueKind } from '../../../core/values/value.js';
import type { MemberKey } from '../../../data/cube/keys.js';
import { nodeOfKey, toMemberKey } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { textFolderOf } from '../../../data/matching/text-folding.js';
import { splitWords } from '../../../data/matching/words.js';
import type { HierarchyNode } from '../../../data/pivots/hierarchy.js';
import { MEMBER_LIMIT } from '../../../server/protocol/pivot-protocol.js';
import type { MemberKeys } from '../data/pivot-data.js';
import { textOfKey } from '../view/labels.js';
import { firstInOrder } from '../view/member-order.js';

export interface ListedMember {
  readonly label: string;
  /** Its own key first. A node of a tree also stands for its descendants, as it does in the table. */
  readonly keys: readonly MemberKey[];
  /** Its level in a tree, from 0. */
  readonly depth: number;
}

/** The members that a filter's dialog lists. */
export interface MemberList {
  readonly members: readonly ListedMember[];
  /** How many match the search, listed or not. */
  readonly count: number;
}

const keysWithin = ({ key, children }: HierarchyNode): string[] => [
  key,
  ...children.flatMap(keysWithin),
];

/** The first members whose labels or keys hold each word of a search. */
export function listMembers(
  found: MemberKeys,
  dimension: Dimension,
  search: string,
  display: Display,
): MemberList {
  const { grouper } = dimension;
  const nodes = grouper.hierarchy?.nodes;
  // A node without records of its own is a row too, so a tree lists all its nodes.
  const { keys, count }: MemberKeys = nodes
    ? { keys: [...nodes.map(({ key }) => key), ...found.keys.filter((key) => key === null)] }
    : found;
  const fold = textFolderOf(display.locale);
  const words = count === undefined ? splitWords(search).map(fold) : [];
  const isMatch = (key: unknown): boolean => {
    const text = fold(`${textOfKey(key, dimension, display)}\n${toMemberKey(key, grouper) ?? ''}`);
    return words.every((word) => text.includes(word));
  };
  const matches = words.length ? keys.filter(isMatch) : keys;
  // The key of a node is its position in its tree, and `top` has nothing to rank by here.
  const ordered = {
    ...grouper,
    order: grouper.hierarchy ? 'asc' : (grouper.order ?? 'asc'),
  } as const;
  const toListed = ({ key }: { key: unknown }): ListedMember => {
    const node = nodeOfKey(key, grouper);
    return {
      label: textOfKey(key, dimension, display),
      keys: (node ? keysWithin(node) : [key]).map((one) => toMemberKey(one, grouper)),
      depth: node ? node.path.length - 1 : 0,
    };
  };
  const groups = matches.map((key, id) => ({ key, id, grouper: ordered }));
  return {
    members: firstInOrder(groups, { locale: display.locale }, MEMBER_LIMIT).map(toListed),
    count: count ?? matches.length,
  };
}

/** What the ends of a range over some keys are, if they can have one. */
export function rangeKindOf(
  keys: readonly unknown[],
  { grouper }: Dimension,
): 'period' | 'date' | 'number' | undefined {
  if (grouper.periods) return grouper.by === 'day' ? 'date' : 'period';
  const kinds = new Set(keys.slice(0, MEMBER_LIMIT).map(valueKind));
  kinds.delete('missing');
  const [kind] = kinds;
  return !grouper.hierarchy && kinds.size === 1 && (kind === 'date' || kind === 'number')
    ? kind
    : undefined;
}
