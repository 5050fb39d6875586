import { createRoot, setChildren, toAxis } from '../../core/grid/grow.js';
import { childrenOf, descendantsOf } from '../../core/grid/lines.js';
import { toArray } from '../../core/grid/lists.js';
import type { Axis, Line } from '../../core/grid/model.js';
import { ownerOf } from './attached-cols.js';
import { type AnyLine, Copier } from './copier.js';
import { keepKeyOrder } from './key-order.js';

/** How `join` matches rows, and `union` columns. */
export type MatchBy = 'name' | 'position';

/** The leaves that one table brings, and where it notes their copies. */
export interface Leaves {
  readonly all: readonly Line[];
  readonly shown: readonly Line[];
  readonly copies: Map<Line, Line>;
  /** Without it, they are all new. */
  readonly by?: MatchBy;
}

export interface SharedAxis<L extends Line> extends Axis<L, readonly L[]> {
  /** The copy of a leaf, unless the leaf is hidden and another table shows its line. */
  placeOf(leaves: Leaves, line: Line): L | undefined;
}

/** One axis of a new table, which each of some old axes adds to or matches with. */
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
  const all = besideLeaders(mixed ? numbered : ([...listed] as Line[])) as L[];
  return { root: root as Line as L, all, shown: all.filter((line) => shown.has(line)), placeOf };
}

/** Numbers the leaves. Where tables were `mixed`, new lines fall into their groups, before the totals. */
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

function besideLeaders(lines: readonly Line[]): readonly Line[] {
  const followers = new Map(lines.filter(ownerOf).map((line) => [ownerOf(line), line]));
  if (!followers.size) return lines;
  return lines.flatMap((line) =>
    ownerOf(line) ? [] : followers.has(line) ? [line, followers.get(line)!] : line,
  );
}
