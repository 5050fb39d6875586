import type { Axis, Line } from '../grid/grid.js';
import { addUniqueLine, descendantsOf, toAxis } from '../grid/lines.js';
import { remember } from '../grid/remember.js';

/** Copies lines of one old axis, with their groups, into a new tree. */
export class Copier {
  readonly copies = new Map<Line, Line>();
  private readonly root: Line;
  private readonly matches: boolean;
  private readonly taken = new Set<Line>();

  /** With `matches`, a line joins a namesake that is there already, or else it gets a free name. */
  constructor(root: Line, matches: boolean) {
    this.root = root;
    this.matches = matches;
  }

  /** Makes `line` join `target`, whatever their names. */
  join(line: Line, target: Line): Line {
    this.copies.set(line, target);
    this.taken.add(target);
    return target;
  }

  copy(line: Line): Line {
    if (!line.parent) return this.root;
    return remember(this.copies, line, () => {
      const parent = this.copy(line.parent!);
      const twin = this.matches ? parent.children?.get(line.name) : undefined;
      const fits = twin && !this.taken.has(twin) && !twin.children === !line.children;
      const copy = this.join(line, fits ? twin : addUniqueLine(parent, line.name));
      copy.label ??= line.label;
      copy.labelAttrs ??= line.labelAttrs;
      copy.data ??= line.data;
      if (line.totalOf) copy.totalOf ??= this.copy(line.totalOf);
      return copy;
    });
  }

  /** The copy of a line that a cell is addressed to, or else the leaf that the cell starts in. */
  address(line: Line, leaf: Line): Line {
    return line.parent ? (this.copies.get(line) ?? leaf) : this.root;
  }
}

/** An axis in the order of `leaves`. Any other leaves fall into their groups, before the totals. */
export function toCopiedAxis(root: Line, leaves: readonly Line[]): Axis {
  if (toAxis(root).all.length === leaves.length) return { root, all: leaves, shown: leaves };
  for (const line of descendantsOf(root)) {
    if (!line.totalOf) continue;
    line.parent!.children!.delete(line.name);
    line.parent!.children!.set(line.name, line);
  }
  return toAxis(root);
}
