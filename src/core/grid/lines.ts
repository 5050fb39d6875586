import type { Name } from '../base/names.js';
import { toPath } from '../base/names.js';
import type { Line, Row } from './model.js';

// Reading the tree of an axis. `grow.ts` builds one.

export function childrenOf<L extends Line>({ children, run }: L): L[] {
  const own = [...(children?.values() ?? [])];
  return run ? own.slice(0, run.after).concat(run.slice(), own.slice(run.after)) : own;
}

export const childNamed = <L extends Line>(group: L, name: string): L | undefined =>
  group.children?.get(name) ?? group.run?.find(name);

export const countChildren = ({ children, run }: Line): number =>
  (children?.size ?? 0) + (run?.length ?? 0);

/** The line and its groups, outermost first, without the root. */
export function chainOf<L extends Line>(line: L): L[] {
  const chain: L[] = [];
  for (let at = line; at.parent; at = at.parent) chain.push(at);
  return chain.reverse();
}

/** A row that heads a group takes the name of that group. */
export const nameOwner = <L extends Line>(line: L): L => line.heads ?? line;

export const pathOf = (line: Line): string[] => chainOf(nameOwner(line)).map(({ name }) => name);
export const dottedName = (line: Line): string => pathOf(line).join('.');
export const rootOf = <L extends Line>(line: L): L => (line.parent ? rootOf(line.parent) : line);

/** A string that is unique on the line's axis and depends on its path alone. */
export function keyOf(line: Line): string {
  const { parent, name, key }: Row = nameOwner(line);
  const escaped = /[.\\:]|^$/.test(name) ? `\\${name.replace(/[.\\:]/g, '\\$&')}\\_` : name;
  const own = key === undefined ? escaped : `:${key}`;
  return parent?.parent ? `${keyOf(parent)}.${own}` : parent ? own : ':';
}

export function isWithin(line: Line, group: Line): boolean {
  let at: Line | undefined = line;
  while (at && at !== group) at = at.parent;
  return at === group;
}

/** Every line below `group`, parents before their children. */
export function descendantsOf<L extends Line>(group: L, into: L[] = []): L[] {
  for (const child of childrenOf(group)) {
    into.push(child);
    if (child.children) descendantsOf(child, into);
  }
  return into;
}

export const leavesOf = <L extends Line>(group: L): L[] =>
  group.children ? descendantsOf(group).filter((line) => !line.children) : [group];

/** For the root of an axis that came from a tree: its lines by id. `null` marks an id used twice. */
export const treeIds: WeakMap<Line, Map<string, Line | null>> = new WeakMap();

/** The line at a path below `from`. A line that came from a tree is also found by its id. */
export function findLine<L extends Line>(from: L, name: Name): L | undefined {
  const path = toPath(name);
  let line: L | undefined = from;
  for (const part of path) line = line && childNamed(line, part);
  if (line || path.length !== 1) return line;
  return (treeIds.get(from)?.get(path[0]!) ?? undefined) as L | undefined;
}

/** The leaf that a name means to `line`: one in its own group or in the nearest group around that. */
export function findLeafFrom<L extends Line>({ parent }: L, name: string): L | undefined {
  if (!parent) return undefined;
  const found = childNamed(parent, name) ?? findLine(parent, name.split('.'));
  return found && !found.children ? found : findLeafFrom(parent, name);
}
