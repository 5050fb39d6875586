import type { Display } from '../../../core/values/display.js';
import { valueKind } from '../../../core/values/value.js';
import type { MemberKey } from '../../../data/cube/keys.js';
import { toMemberKey } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { textFolderOf } from '../../../data/matching/text-folding.js';
import { splitWords } from '../../../data/matching/words.js';
import { MEMBER_LIMIT } from '../../../server/protocol/pivot-protocol.js';
import type { MemberKeys } from '../data/pivot-data.js';
import { textOfKey } from '../view/labels.js';
import { firstInOrder } from '../view/member-order.js';

/** The members that a filter's dialog lists. */
export interface MemberList {
  readonly members: readonly { readonly key: MemberKey; readonly label: string }[];
  /** How many match the search, listed or not. */
  readonly count: number;
}

/** The first members whose labels or keys hold each word of a search. */
export function listMembers(
  { keys, count }: MemberKeys,
  dimension: Dimension,
  search: string,
  display: Display,
): MemberList {
  const { grouper } = dimension;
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
  const groups = matches.map((key, id) => ({ key, id, grouper: ordered }));
  return {
    members: firstInOrder(groups, { locale: display.locale }, MEMBER_LIMIT).map(({ key }) => ({
      key: toMemberKey(key, grouper),
      label: textOfKey(key, dimension, display),
    })),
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
