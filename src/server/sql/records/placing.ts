import { idsOfPath } from '../../../data/ids/paths.js';
import type { RecordGroup } from './groups.js';
import type { CheckedRequest } from './request.js';

/** A group with a row in the range. */
export interface PlacedGroup {
  readonly group: RecordGroup;
  readonly start: number;
  size: number;
  readonly folded: boolean;
}

/** Those records of an innermost group that are in the range. */
export interface GroupSlice {
  readonly id: string;
  readonly offset: number;
  readonly count: number;
}

/** Counts the rows of all groups, and finds the groups and records within the request's range. */
export function placeGroups(
  groups: readonly RecordGroup[],
  { start, end, above, below, folded, unfolded }: CheckedRequest,
): { rowCount: number; placed: PlacedGroup[]; shares: GroupSlice[] } {
  const [all, slices]: [PlacedGroup[], GroupSlice[]] = [[], []];
  let row = 0;
  const place = (group: RecordGroup): void => {
    const isListedIn = (ids: ReadonlySet<string>): boolean =>
      ids.size > 0 && idsOfPath(group.names).some((id) => ids.has(id));
    const isFolded = unfolded ? !isListedIn(unfolded) : isListedIn(folded);
    const placed = { group, start: row, size: 1, folded: isFolded };
    all.push(placed);
    if (isFolded) {
      row++;
      return;
    }
    row += above;
    for (const child of group.children) place(child);
    if (!group.children.length) {
      const [from, to] = [Math.max(start, row), Math.min(end, row + group.count)];
      if (from < to) slices.push({ id: group.id, offset: from - row, count: to - from });
      row += group.count;
    }
    row += below;
    placed.size = row - placed.start;
  };
  for (const group of groups) place(group);
  const placed = all.filter(
    (one) => Math.max(start, one.start) < Math.min(end, one.start + one.size),
  );
  return { rowCount: row, placed, shares: slices };
}
