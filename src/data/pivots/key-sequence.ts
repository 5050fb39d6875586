import { isMissing, valueKind } from '../../core/values/value.js';
import { inKeyOrder } from '../../features/records/group-lines.js';
import type { Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import type { Member } from './members.js';
import type { Slices } from './slices.js';

/** A running total adds up the first `count` of `members`. */
export interface KeyRun {
  readonly members: readonly Member[];
  readonly count: number;
}

export const EMPTY_RUN: KeyRun = { members: [], count: 0 };

/** The order in which changes and running totals visit the keys that remain on an axis. */
export interface KeySequence {
  /** The member to compare with, or `null` if the previous key has none in this series. */
  before(member: Member): Member | null | undefined;
  /** Undefined for a total over all keys of the sequence. */
  upTo(member: Member): KeyRun | undefined;
}

/** "(missing)", "Other" and calculated lines come neither before nor after a key. */
export const isInSequence = ({ key }: Member): boolean => !isMissing(key);

const STARTS_WITH_YEAR = /^(FY ?)?(19|20)\d\d([-/]|$)/;

/** Periods, dates, and keys such as `2026`, `2026-Q1` or `FY2026`. The id of a node is no time. */
export const isTimeSeries = (members: readonly Member[]): boolean =>
  members
    .filter(isInSequence)
    .every(
      ({ key, grouper, node }) =>
        !node && (grouper!.periods || valueKind(key) === 'date' || STARTS_WITH_YEAR.test(`${key}`)),
    );

/** The sequence without `along`: all columns in declared order, except that times are chronological. */
export function columnSequence({ top }: Grouping, remaining: Slices, locale: string): KeySequence {
  const runs = new Map<Member, KeyRun>();
  const before = new Map<Member, Member | undefined>();

  /** `last` has the latest member of each depth, and `members` the innermost ones so far. */
  const visit = (
    member: Member,
    depth: number,
    last: Map<number, Member>,
    members: Member[],
  ): void => {
    const children: Member[] = childGroupsOf(member).filter((child) => remaining.has(child));
    if (!member.children) members.push(member);
    const keys = children.filter(({ calculated }) => !calculated);
    const order = isTimeSeries(keys) ? 'asc' : keys[0]!.grouper!.order;
    for (const key of inKeyOrder(keys, order, locale)) {
      if (isInSequence(key)) {
        before.set(key, last.get(depth));
        last.set(depth, key);
      }
      visit(key, depth + 1, isInSequence(key) ? last : new Map(), members);
    }
    // A calculated line is no step. The columns that an inner field splits it into are a sequence of their own.
    for (const line of children)
      if (line.calculated && line.children) visit(line, depth + 1, new Map(), []);
    // A group ends where its last column does.
    runs.set(member, { members, count: members.length });
  };
  visit(top, 0, new Map(), []);
  return {
    before: (member) => before.get(member),
    upTo: (member) => runs.get(member) ?? EMPTY_RUN,
  };
}
