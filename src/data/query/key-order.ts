import { remember } from '../../core/base/remember.js';
import { setChildren } from '../../core/grid/grow.js';
import { childrenOf } from '../../core/grid/lines.js';
import type { Line } from '../../core/grid/model.js';
import { keyComparer, toSortKey } from '../../core/values/compare.js';
import { isMissing } from '../../core/values/value.js';
import { withGroups } from './copy-lines.js';

const hasKey = ({ sortKey }: Line): boolean => !isMissing(sortKey);

/**
 * If every table sorts a group's periods, dates or numbers in the same direction, sorts the merged keys
 * that way too. `tables` has the copies of the leaves that each table shows.
 */
export function keepKeyOrder(tables: readonly (readonly Line[])[]): void {
  const runsIn = new Map<Line, Line[][]>();
  for (const leaves of tables) {
    const runs = new Map<Line, Line[]>();
    for (const line of withGroups(leaves))
      if (hasKey(line)) remember(runs, line.parent!, () => []).push(line);
    for (const [group, run] of runs) remember(runsIn, group, () => []).push(run);
  }
  for (const [group, runs] of runsIn) {
    const compare = [byKey(1), byKey(-1)].find((one) =>
      runs.every((run) => run.every((line, at) => !at || one(run[at - 1]!, line) <= 0)),
    );
    if (!compare || runs.length < 2) continue;
    // "(missing)" and "Other" stay last.
    const children = childrenOf(group);
    setChildren(group, [
      ...children.filter(hasKey).sort(compare),
      ...children.filter((line) => !hasKey(line)),
    ]);
  }
}

function byKey(sign: 1 | -1): (a: Line, b: Line) => number {
  const compare = keyComparer(undefined, sign);
  return (a, b) => compare(toSortKey(a.sortKey), toSortKey(b.sortKey));
}
