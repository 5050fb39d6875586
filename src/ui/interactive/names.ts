import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import { chainOf, rootOf } from '../../core/grid/lines.js';
import type { Line, Row } from '../../core/grid/model.js';

/** What the lines of one kind are called in the state. */
export interface Names {
  of(line: Line): string;
  /** A stored list, with each line in it under the name that `of` gives. */
  read(stored: readonly string[]): readonly string[];
}

type Naming = (line: Line) => string;

export const plainNames = (of: Naming): Names => ({ of, read: (stored) => stored });

/** Whether a line's plain name may be another's too, or may change when rows are added. */
export const isTricky = ({ name, key }: Row): boolean => key !== undefined || /[.\\:]/.test(name);

/**
 * Names each line by its `short` name, or where two share that by its `exact` one. A stored list
 * may also hold the `positional` name, which can stand for several lines.
 */
export function distinctNames(
  lines: readonly Line[],
  { short, exact, positional }: Record<'short' | 'exact' | 'positional', Naming>,
): Names {
  const claims = new Map<string, number>();
  for (const line of lines) {
    for (const name of new Set([short(line), exact(line)])) {
      claims.set(name, (claims.get(name) ?? 0) + 1);
    }
  }
  const of: Naming = (line) => {
    const name = short(line);
    return claims.get(name)! > 1 ? exact(line) : name;
  };
  const meanings = new Map<string, string[]>();
  for (const line of lines) remember(meanings, positional(line), () => []).push(of(line));
  for (const line of lines)
    for (const name of [exact(line), of(line)]) meanings.set(name, [of(line)]);
  return {
    of,
    read: (stored) => [...new Set(stored.flatMap((name) => meanings.get(name) ?? name))],
  };
}

/** The line that a row stands for: a parent record's row goes by the name of its group. */
export const namedLine = (line: Row): Row => line.heads ?? line;

/**
 * The name of a line, or for a `<Row>` without one the nearest key on it or around it. Rows that
 * share a wrapper are told apart by their places in it.
 */
export function steadyName({ name, key: path = '' }: Row): string {
  // `stepOf` in jsx/walk.ts writes each step as "/place" or "/length:key".
  const step = /\/(\d+)(:?)/y;
  let [key, rest]: [string | undefined, number] = [undefined, 0];
  for (let found = step.exec(path); found; found = step.exec(path)) {
    if (!found[2]) continue;
    rest = step.lastIndex + Number(found[1]);
    key = path.slice(step.lastIndex, rest);
    step.lastIndex = rest;
  }
  return key === undefined ? name : key + path.slice(rest).replace(/^(\/0)*$/, '');
}

const exactName = ({ name, key }: Row): string => (key ?? name).replace(/[.\\:]/g, '\\$&');

/** Names a line by its path. Past the first body, that starts with the body's number. */
export function pathNamings(grid: Grid): Parameters<typeof distinctNames>[1] {
  const roots: Line[] = grid.sections.filter(isBody).map(({ rows }) => rows.root);
  const by =
    (nameOf: Naming): Naming =>
    (line) => {
      const body = roots.length > 1 ? roots.indexOf(rootOf(line)) : 0;
      return (body > 0 ? `${body}:` : '') + chainOf(namedLine(line)).map(nameOf).join('.');
    };
  return { short: by(steadyName), exact: by(exactName), positional: by(({ name }) => name) };
}

/** The groups below a line. A run holds only leaves, so no record is looked at. */
export const groupsIn = (line: Line): Line[] =>
  [...(line.children?.values() ?? [])].flatMap((child) =>
    child.children ? [child, ...groupsIn(child)] : [],
  );

export const rowGroupsOf = (grid: Grid): Line[] =>
  grid.sections.filter(isBody).flatMap(({ rows }) => groupsIn(rows.root));
