import { remember } from '../base/remember.js';
import { perList, toArray } from './lists.js';
import type { Line, List } from './model.js';

const positions = perList((leaves: List<Line>) => {
  const found = new Map<Line, number>();
  toArray(leaves).forEach((leaf, index) => {
    for (let at: Line | undefined = leaf; at && !found.has(at); at = at.parent) {
      found.set(at, index);
    }
  });
  return found;
});

const members = perList((leaves: List<Line>) => {
  const found = new Map<Line, Line[]>();
  for (const leaf of toArray(leaves)) {
    for (let at = leaf.parent; at?.parent; at = at.parent) remember(found, at, () => []).push(leaf);
  }
  return found;
});

/** The position among `leaves` of a line, or of a group's first leaf; -1 if it is absent. */
export function positionIn(leaves: List<Line>, line: Line): number {
  const { index } = line;
  return index >= 0 && leaves.at(index) === line ? index : (positions(leaves).get(line) ?? -1);
}

/** The `leaves` within `group`. If `group` is itself a leaf, it is returned even if not in `leaves`. */
export function membersIn<L extends Line>(leaves: List<L>, group: L): readonly L[] {
  if (!group.parent) return toArray(leaves);
  return group.children ? ((members(leaves).get(group) ?? []) as L[]) : [group];
}
