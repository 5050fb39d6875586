// The state and the server protocol refer to rows and groups by id. An id is as short as it can be:
// a `rowKey` or a dotted path, escaped only where two lines would otherwise share it.

import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import { chainOf, nameOwner, rootOf } from '../../core/grid/lines.js';
import type { Line, Row } from '../../core/grid/model.js';

/** The ids of the lines of one kind. */
export interface Ids {
  of(line: Line): string;
  /** Translates stored ids, which may be in another of the `IdForms`, to the ids that `of` gives. */
  read(stored: readonly string[]): readonly string[];
}

type IdOf = (line: Line) => string;

/** The forms that the id of a line may take. */
export interface IdForms {
  readonly short: IdOf;
  /** Escaped, and so unique. */
  readonly exact: IdOf;
  /** Built from line names alone, without their JSX keys. Several lines may share this id. */
  readonly positional: IdOf;
}

export const plainIds = (of: IdOf): Ids => ({ of, read: (stored) => stored });

/** Whether a line's plain name may collide with another line's, or change when rows are added. */
export const needsEscaping = ({ name, key }: Row): boolean =>
  key !== undefined || /[.\\:]/.test(name);

const escapeName = (name: string): string => name.replace(/[.\\:]/g, '\\$&');

/** The short and the exact id of the group at a path, for a server that has no Grid. */
export const idsOfPath = (names: readonly string[]): [short: string, exact: string] => [
  names.join('.'),
  names.map(escapeName).join('.'),
];

/** Gives each line its `short` id, or its `exact` one where two lines share the short one. */
export function distinctIds(lines: readonly Line[], { short, exact, positional }: IdForms): Ids {
  const useCounts = new Map<string, number>();
  for (const line of lines) {
    for (const id of new Set([short(line), exact(line)]))
      useCounts.set(id, (useCounts.get(id) ?? 0) + 1);
  }
  const of: IdOf = (line) => (useCounts.get(short(line))! > 1 ? exact(line) : short(line));
  const aliases = new Map<string, string[]>();
  for (const line of lines) remember(aliases, positional(line), () => []).push(of(line));
  for (const line of lines) for (const id of [exact(line), of(line)]) aliases.set(id, [of(line)]);
  return { of, read: (stored) => [...new Set(stored.flatMap((id) => aliases.get(id) ?? id))] };
}

/**
 * The name of a line, or for a `<Row>` without one the nearest key on it or around it. Rows that
 * share a wrapper are told apart by their positions in it.
 */
export function stableName({ name, key: path = '' }: Row): string {
  // `keySegmentOf` in core/jsx/walk.ts writes each segment as "/position" or "/length:key".
  const segment = /\/(\d+)(:?)/y;
  let [key, rest]: [string | undefined, number] = [undefined, 0];
  for (let found = segment.exec(path); found; found = segment.exec(path)) {
    if (!found[2]) continue;
    rest = segment.lastIndex + Number(found[1]);
    key = path.slice(segment.lastIndex, rest);
    segment.lastIndex = rest;
  }
  return key === undefined ? name : key + path.slice(rest).replace(/^(\/0)*$/, '');
}

/** Ids that are paths. Past the first body, a path starts with the body's number. */
export function pathIdsOf(grid: Grid): IdForms {
  const roots: Line[] = grid.sections.filter(isBody).map(({ rows }) => rows.root);
  const by =
    (nameOf: (line: Row) => string): IdOf =>
    (line) => {
      const body = roots.length > 1 ? roots.indexOf(rootOf(line)) : 0;
      return (body > 0 ? `${body}:` : '') + chainOf(nameOwner(line)).map(nameOf).join('.');
    };
  return {
    short: by(stableName),
    exact: by(({ name, key }) => escapeName(key ?? name)),
    positional: by(({ name }) => name),
  };
}
