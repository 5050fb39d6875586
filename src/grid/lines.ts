import { fail } from './errors.js';
import type { Axis, Line, SectionType } from './grid.js';
import { type Name, nearest, toName, toPath } from './names.js';

/** A line that knows its parent but is no part of the tree, such as a row that is only shown. */
export function looseLine(name: string, parent: Line | undefined): Line {
  // Every field that the row loop reads is set here, so that rows share one shape.
  return {
    name,
    parent,
    children: undefined,
    index: -1,
    size: 1,
    cells: undefined,
    values: undefined,
    read: undefined,
    data: undefined,
    ordinal: undefined,
  };
}

export function createRoot(): Line {
  return { ...looseLine('', undefined), children: new Map() };
}

export function addLine(parent: Line, name: string): Line {
  const line = looseLine(name, parent);
  parent.children ??= new Map();
  parent.children.set(name, line);
  return line;
}

export function childOf(parent: Line, name: string): Line {
  return parent.children?.get(name) ?? addLine(parent, name);
}

/** `name`, or `name 2`, `name 3`… where that is taken. */
function freeName(parent: Line, name: string): string {
  const taken = parent.children;
  let free = name;
  // Counting on from the number of siblings keeps many equal names linear.
  for (let n = 2; taken?.has(free); n = Math.max(n + 1, n > 9 ? taken.size : 0)) {
    free = `${name} ${n}`;
  }
  return free;
}

export const addUniqueLine = (parent: Line, name: string): Line =>
  addLine(parent, freeName(parent, name));

/** Frees the name of a line, which keeps its place. */
export function renameLine(line: Line): void {
  const parent = line.parent!;
  line.name = freeName(parent, line.name);
  parent.children = new Map(Array.from(parent.children!.values(), (child) => [child.name, child]));
}

/** The line and its groups, outermost first, without the root. */
export function chainOf(line: Line): Line[] {
  const chain: Line[] = [];
  for (let at = line; at.parent; at = at.parent) chain.push(at);
  return chain.reverse();
}

export const pathOf = (line: Line): string[] => chainOf(line).map(({ name }) => name);
export const dottedName = (line: Line): string => pathOf(line).join('.');
export const rootOf = (line: Line): Line => (line.parent ? rootOf(line.parent) : line);

/** A string that is unique on the line's axis and depends on its path alone. */
export function keyOf(line: Line): string {
  const { parent, name, key } = line;
  const own =
    key !== undefined
      ? `:${key}`
      : /[.\\:]|^$/.test(name)
        ? `\\${name.replace(/[.\\:]/g, '\\$&')}\\_`
        : name;
  return parent?.parent ? `${keyOf(parent)}.${own}` : parent ? own : ':';
}

export function isWithin(line: Line, group: Line): boolean {
  let at: Line | undefined = line;
  while (at && at !== group) at = at.parent;
  return at === group;
}

/** Every line below `group`, parents before their children. */
export function descendantsOf(group: Line, into: Line[] = []): Line[] {
  for (const child of group.children?.values() ?? []) {
    into.push(child);
    if (child.children) descendantsOf(child, into);
  }
  return into;
}

export const leavesOf = (group: Line): Line[] =>
  group.children ? descendantsOf(group).filter((line) => !line.children) : [group];

/** Numbers the leaves of a finished tree. */
export function toAxis(root: Line): Axis {
  const all: Line[] = [];
  const shown: Line[] = [];
  const visit = (line: Line, hidden: boolean | undefined): void => {
    line.index = all.length;
    if (line.children) {
      for (const child of line.children.values()) visit(child, hidden || child.hidden);
      line.size = all.length - line.index;
    } else {
      all.push(line);
      if (!hidden) shown.push(line);
    }
  };
  visit(root, root.hidden);
  return { root, all, shown };
}

/** The line at a path below `from`. A line that came from a tree is also found by its id. */
export function findLine(from: Line, name: Name): Line | undefined {
  const path = toPath(name);
  let line: Line | undefined = from;
  for (const part of path) line = line?.children?.get(part);
  return line ?? (path.length === 1 ? (from.ids?.get(path[0]!) ?? undefined) : undefined);
}

export function unknownName(what: string, name: Name, roots: Line[], place = ''): never {
  const path = toPath(name);
  const lines = roots.flatMap((root) => descendantsOf(root));
  const twins = lines.filter((line) => path.length === 1 && line.name === path[0]);
  const guess = twins[0] ?? nearest(path.join('.'), lines, dottedName);
  const guesses = twins.length ? twins.slice(0, 3) : guess ? [guess] : [];
  return fail(
    'unknown-name',
    `Unknown ${what} ${JSON.stringify(name)}${place && ` at ${place}`}. ${
      guess ? `Did you mean ${guesses.map(describe).join(' or ')}?` : 'Declare it first.'
    }`,
  );
}

/** Whether a cell or a record fills a slot. */
export const isFilled = (row: Line, x: number): boolean =>
  !!row.read || !!row.cells?.[x] || row.values?.[x] !== undefined;

export const describe = (line: Line): string => JSON.stringify(toName(pathOf(line)));

export function describeSection({ type, name }: { type: SectionType; name?: string }): string {
  return name === undefined ? `the ${type}` : `the ${type} ${JSON.stringify(name)}`;
}

export function describeSlot(
  section: { type: SectionType; name?: string },
  row: Line,
  col: Line,
): string {
  return `row ${describe(row)}, column ${describe(col)} of ${describeSection(section)}`;
}
