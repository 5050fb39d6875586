import type { Line } from './grid.js';
import { remember } from './remember.js';

// Lists of leaves never change, so what is worked out from one holds for as long as it lives.
// That is what lets every page of a long table share the work.
export function perList<T>(
  compute: (leaves: readonly Line[]) => T,
): (leaves: readonly Line[]) => T {
  const cache = new WeakMap<object, T>();
  return (leaves) => remember(cache, leaves, () => compute(leaves));
}

const positions = perList((leaves) => {
  const found = new Map<Line, number>();
  leaves.forEach((leaf, index) => {
    for (let at: Line | undefined = leaf; at && !found.has(at); at = at.parent) {
      found.set(at, index);
    }
  });
  return found;
});

const members = perList((leaves) => {
  const found = new Map<Line, Line[]>();
  for (const leaf of leaves) {
    for (let at = leaf.parent; at?.parent; at = at.parent) remember(found, at, () => []).push(leaf);
  }
  return found;
});

/** Where a line, or the first leaf of a group, stands among `leaves`; -1 if it does not. */
export function positionIn(leaves: readonly Line[], line: Line): number {
  return leaves[line.index] === line ? line.index : (positions(leaves).get(line) ?? -1);
}

/** Those of `leaves` that lie in `group`. A leaf is its own member, wherever it is. */
export function membersIn(leaves: readonly Line[], group: Line): readonly Line[] {
  if (!group.parent) return leaves;
  return group.children ? (members(leaves).get(group) ?? []) : [group];
}
