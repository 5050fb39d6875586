import { childNamed, childrenOf, countChildren } from './lines.js';
import { JoinedList } from './lists.js';
import type { Axis, Line, Row, Run, Section, SectionType, Writable } from './model.js';

// Building the tree of an axis. Only drafts and copies call these, before their Grid exists.

const childMapOf = <L extends Line>(group: L): Map<string, L> => {
  const writable: Writable<Line> = group;
  writable.children ??= new Map();
  return writable.children as Map<string, L>;
};

/** A line that knows its parent but is no part of the tree, such as a row that is only shown. */
export const detachedLine = <L extends Line>(name: string, parent: L | undefined): Writable<L> =>
  ({ name, parent, children: undefined, index: -1, size: 1 }) as Writable<L>;

export function createRoot<L extends Line>(): Writable<L> {
  const root = detachedLine<L>('', undefined);
  childMapOf(root as L);
  return root;
}

export function addLine<L extends Line>(parent: L, name: string): L & Writable<L> {
  const line = detachedLine(name, parent) as L;
  childMapOf(parent).set(name, line);
  return line;
}

/** `name`, or if that is taken, `name 2`, `name 3`… */
function uniqueName(parent: Line, name: string): string {
  let free = name;
  // Jumping to the number of siblings avoids quadratic time when many names are equal.
  for (
    let n = 2;
    childNamed(parent, free);
    n = Math.max(n + 1, n > 9 ? countChildren(parent) : 0)
  ) {
    free = `${name} ${n}`;
  }
  return free;
}

export const addUniqueLine = <L extends Line>(parent: L, name: string): L & Writable<L> =>
  addLine(parent, uniqueName(parent, name));

/** Replaces the children of a group. A child whose name is taken gets a numeric suffix. */
export function setChildren(group: Writable<Line>, children: readonly Writable<Line>[]): void {
  group.children = group.run = undefined;
  const named = childMapOf(group);
  for (const child of children) {
    child.name = uniqueName(group, child.name);
    named.set(child.name, child);
  }
}

/** A run holds only untouched records, so call this before changing one of a group's children. */
export function materializeRun(group: Line): void {
  if (group.run) setChildren(group, childrenOf(group));
}

/** The child with this name, ready to be changed. It is added if there is none. */
export function childOf<L extends Line>(parent: L, name: string): L & Writable<L> {
  if (parent.run?.find(name)) materializeRun(parent);
  return parent.children?.get(name) ?? addLine(parent, name);
}

/** Renames a line so that its name becomes free. The line keeps its position. */
export function renameLine(line: Writable<Line>): void {
  line.name = uniqueName(line.parent!, line.name);
  setChildren(line.parent!, childrenOf(line.parent!));
}

/** Numbers the leaves of a finished tree. `all` and `shown` are arrays unless the tree has a run. */
export function toAxis<L extends Line>(root: L): Axis<L> {
  const lists = [new JoinedList<L>(), new JoinedList<L>()] as const;
  let [all, shown]: [L[], L[]] = [[], []];
  const addParts = (run?: Run<L>, hidden?: boolean): void => {
    lists[0].add(all);
    lists[1].add(shown);
    [all, shown] = [[], []];
    if (run) run.start = lists[0].length;
    if (run) for (const list of hidden ? [lists[0]] : lists) list.add(run);
  };
  const visit = (line: L, hidden: boolean | undefined): void => {
    const { children, run } = line;
    const numbered: Writable<Line> = line;
    numbered.index = lists[0].length + all.length;
    if (!children) {
      all.push(line);
      if (!hidden) shown.push(line);
      return;
    }
    let count = 0;
    for (const child of children.values()) {
      if (count++ === run?.after) addParts(run, hidden);
      visit(child, hidden || child.hidden);
    }
    if (count === run?.after) addParts(run, hidden);
    numbered.size = lists[0].length + all.length - line.index;
  };
  visit(root, root.hidden);
  if (!lists[0].length) return { root, all, shown };
  addParts();
  return { root, all: lists[0], shown: lists[1] };
}

export const emptySection = (type: SectionType): Section => ({
  type,
  rows: toAxis<Row>(createRoot()),
});
