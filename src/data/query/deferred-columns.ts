import { childNamed, childrenOf, countChildren, descendantsOf } from '../../core/grid/lines.js';
import type { Col, Columns, Writable } from '../../core/grid/model.js';

// Transposing one page of a long table gives a few shown columns, and a hidden one for each row on
// another page. Layout needs only the shown ones. So the others are made when a later query or a
// formula first asks for `all`, or for the children of a group.

/** An axis whose hidden columns are added lazily by `addHidden`, which returns all leaves. */
export function deferHidden(
  root: Col,
  shown: readonly Col[],
  addHidden: () => readonly Col[],
): Columns {
  const groups: Writable<Col>[] = descendantsOf(root, [root]).filter(({ children }) => children);
  let all: readonly Col[] | undefined;
  const complete = (): readonly Col[] => {
    if (all) return all;
    for (const group of groups) group.run = undefined;
    all = addHidden();
    return all;
  };
  for (const group of groups) {
    const after = countChildren(group);
    const completed = (): Col => {
      complete();
      return group;
    };
    const added = (): Col[] => childrenOf(completed()).slice(after);
    group.run = {
      after,
      // The hidden columns are numbered as they are made, so the run needs no position.
      start: -1,
      get length() {
        return added().length;
      },
      at: (position) => added()[position],
      slice: (start, end) => added().slice(start, end),
      find: (name) => childNamed(completed(), name),
    };
  }
  return {
    // `all` comes before `root`, so that a store's deep freeze completes the tree before freezing it.
    get all() {
      return complete();
    },
    root,
    shown,
  };
}
