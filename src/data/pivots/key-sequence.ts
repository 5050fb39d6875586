import { chainOf } from '../../core/grid/lines.js';
import type { Line } from '../../core/grid/model.js';
import { isMissing, valueKind } from '../../core/values/value.js';
import { inKeyOrder } from '../../features/records/group-lines.js';
import type { Group, Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';

/** The order in which changes and running totals visit the keys that remain on an axis. */
export interface KeySequence {
  /** The line to compare with, or `null` if the previous key has no line in this series. */
  before(line: Line): Line | null | undefined;
  /** A running total at this line adds up the first `count` of `lines`. */
  upTo(line: Line): { readonly lines: readonly Line[]; readonly count: number } | undefined;
}

/** "(missing)" and "Other" come neither before nor after a key. */
export const isInSequence = ({ key }: Group): boolean => !isMissing(key);

const STARTS_WITH_YEAR = /^(FY ?)?(19|20)\d\d([-/]|$)/;

/** Periods, dates, and keys such as `2026`, `2026-Q1` or `FY2026`. */
export const isTimeSeries = (groups: readonly Group[]): boolean =>
  groups
    .filter(isInSequence)
    .every(
      ({ key, grouper }) =>
        grouper!.periods || valueKind(key) === 'date' || STARTS_WITH_YEAR.test(`${key}`),
    );

/** The sequence without `along`: all columns in declared order, except that times are chronological. */
export function columnSequence(
  { top }: Grouping,
  remaining: ReadonlySet<Line>,
  locale: string,
): KeySequence {
  const lines: Line[] = [];
  const counts = new Map<Line, number>();
  const before = new Map<Line, Line | undefined>();

  /** `last` has the latest line of each level. */
  const visit = (group: Group, last: Map<number, Line>): void => {
    const line = group.line!;
    const children = childGroupsOf(group).filter((child) => remaining.has(child.line!));
    if (!group.children) lines.push(line);
    children.sort((a, b) => a.line!.index - b.line!.index);
    for (const child of isTimeSeries(children) ? inKeyOrder(children, 'asc', locale) : children) {
      const level = chainOf(child.line!).length;
      if (isInSequence(child)) {
        before.set(child.line!, last.get(level));
        last.set(level, child.line!);
      }
      visit(child, isInSequence(child) ? last : new Map());
    }
    // A group ends where its last column does.
    counts.set(line, lines.length);
  };
  visit(top, new Map());
  return {
    before: (line) => before.get(line),
    upTo: (line) => ({ lines, count: counts.get(line) ?? 0 }),
  };
}
