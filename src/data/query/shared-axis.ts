import { createRoot, setChildren, toAxis } from '../../core/grid/grow.js';
import { childrenOf, descendantsOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Axis, Line } from '../../core/grid/model.js';
import { ownerOf } from './attached-cols.js';
import { type AnyLine, Copier } from './copier.js';
import { keepKeyOrder } from './key-order.js';

/** How `join` matches rows, and `union` columns. */
export type MatchBy = 'name' | 'position';

/** The leaves of one table, and the map in which their copies are recorded. */
export interface Leaves {
  readonly all: readonly Line[];
  readonly shown: readonly Line[];
  readonly copies: Map<Line, Line>;
  /** If omitted, no leaf is matched: each gets a new line. */
  readonly by?: MatchBy;
}

export interface SharedAxis<L extends Line> extends Axis<L, readonly L[]> {
  /** The copy of a leaf, unless the leaf is hidden and another table shows its line. */
  placeOf(leaves: Leaves, line: Line): L | undefined;
}

/** Merges the axes of several tables into one. Each line either matches an earlier line or is added. */
export function shareAxis<L extends Line>(parts: readonly Leaves[]): SharedAxis<L> {
  const root = createRoot<AnyLine>();
  const copiers = new Map<Leaves, Copier>();
  const shown = new Set<Line>();
  const hidden = new Set<Line>();
  const visible = new Map(parts.map((part) => [part, new Set(part.shown)]));
  let mixed = false;

  const add = (part: Leaves, lines: readonly Line[], into: Set<Line>): void => {
    const copier = copiers.get(part)!;
    const before = into.size;
    const places = part.by === 'position' ? [...into].filter((line) => !ownerOf(line)) : [];
    let at = 0;
    for (const line of lines) {
      const place = ownerOf(line) ? undefined : places[at++];
      const copy = place ? copier.join(line, place) : copier.copy(line);
      if (!shown.has(copy)) into.add(copy);
    }
    const grew = into === shown && part.by === 'name' && before > 0 && into.size > before;
    mixed ||= grew || copier.moved;
  };
  // Shown lines come first, so that a hidden one never takes their names.
  for (const part of parts) {
    const others = part.by && (part.by === 'name' ? shown : []);
    copiers.set(part, new Copier(root, part.copies, part.all, others));
    add(part, part.shown, shown);
  }
  for (const part of parts) {
    const own = visible.get(part)!;
    add(
      part,
      part.all.filter((line) => !own.has(line)),
      hidden,
    );
  }

  const placeOf = (part: Leaves, line: Line): L | undefined => {
    const copy = part.copies.get(line) as L;
    return visible.get(part)!.has(line) || !shown.has(copy) ? copy : undefined;
  };
  const listed = new Set<Line | undefined>();
  for (const part of parts) for (const line of part.all) listed.add(placeOf(part, line));
  listed.delete(undefined);
  if (mixed) keepKeyOrder(parts.map(({ shown, copies }) => shown.map((line) => copies.get(line)!)));
  const numbered = inTreeOrder(root, mixed);
  const all = placeBesideOwners(mixed ? numbered : ([...listed] as Line[])) as L[];
  return { root: root as Line as L, all, shown: all.filter((line) => shown.has(line)), placeOf };
}

/** Numbers the leaves. If tables were `mixed`, new lines move into their groups, before the totals. */
function inTreeOrder(root: AnyLine, mixed: boolean): readonly Line[] {
  const rankOf = (line: AnyLine): number => (line.heads ? -1 : Number(!!line.totalOf));
  for (const group of mixed ? descendantsOf(root, [root]) : []) {
    if (group.children)
      setChildren(
        group,
        childrenOf(group).sort((a, b) => rankOf(a) - rankOf(b)),
      );
  }
  return toArray(toAxis(root).all);
}

function placeBesideOwners(lines: readonly Line[]): readonly Line[] {
  const attached = new Map(lines.filter(ownerOf).map((line) => [ownerOf(line), line]));
  if (!attached.size) return lines;
  return lines.flatMap((line) =>
    ownerOf(line) ? [] : attached.has(line) ? [line, attached.get(line)!] : line,
  );
}
