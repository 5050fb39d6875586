import { remember } from '../base/remember.js';
import { addUniqueLine, setChildren, toAxis } from '../grid/grow.js';
import { childNamed, childrenOf, descendantsOf } from '../grid/lines.js';
import { toArray } from '../grid/lists.js';
import type { Axis, Line, Writable } from '../grid/model.js';

/** Copies lines of one old axis, with their groups, into a new tree. */
export class Copier<From extends Line, To extends Line> {
  readonly copies = new Map<From, To & Writable<To>>();
  readonly #root: To;
  readonly #matches: boolean;
  readonly #taken = new Set<To>();

  /** With `matches`, a line joins a namesake that is there already, or else it gets a free name. */
  constructor(root: To, matches: boolean) {
    this.#root = root;
    this.#matches = matches;
  }

  /** Makes `line` join `target`, whatever their names. */
  join(line: From, target: To): To & Writable<To> {
    this.copies.set(line, target);
    this.#taken.add(target);
    return target;
  }

  copy(line: From): To & Writable<To> {
    if (!line.parent) return this.#root;
    return remember(this.copies, line, () => {
      const parent = this.copy(line.parent!);
      const twin = this.#matches ? childNamed<To>(parent, line.name) : undefined;
      const fits = twin && !this.#taken.has(twin) && !twin.children === !line.children;
      const copy = this.join(line, fits ? twin : addUniqueLine<To>(parent, line.name));
      const shared: Writable<Line> = copy;
      shared.label ??= line.label;
      shared.labelAttrs ??= line.labelAttrs;
      shared.pinned ??= line.pinned;
      shared.sortKey ??= line.sortKey;
      shared.data ??= line.data;
      if (line.totalOf) shared.totalOf ??= this.copy(line.totalOf);
      return copy;
    });
  }

  /** The copy of a line that a cell is addressed to, or else the leaf that the cell starts in. */
  address(line: From, leaf: To): To {
    return line.parent ? (this.copies.get(line) ?? leaf) : this.#root;
  }
}

/** An axis in the order of `leaves`. Any other leaves fall into their groups, before the totals. */
export function toCopiedAxis<L extends Line>(root: L, leaves: readonly L[]): Axis<L, readonly L[]> {
  if (toAxis(root).all.length === leaves.length) return { root, all: leaves, shown: leaves };
  for (const group of descendantsOf(root, [root])) {
    const totalsLast = childrenOf(group).sort((a, b) => Number(!!a.totalOf) - Number(!!b.totalOf));
    if (group.children) setChildren(group, totalsLast);
  }
  const { all } = toAxis(root);
  return { root, all: toArray(all), shown: toArray(all) };
}
