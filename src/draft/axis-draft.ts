import { type Props, toAttributes } from '../grid/attributes.js';
import { isEmpty } from '../grid/content.js';
import { fail, quote } from '../grid/errors.js';
import type { Line } from '../grid/grid.js';
import { checkLevels } from '../grid/limits.js';
import {
  addLine,
  chainOf,
  childOf,
  createRoot,
  describe,
  findLine,
  pathOf,
  unknownName,
} from '../grid/lines.js';
import { type Name, toName, toPath } from '../grid/names.js';
import { remember } from '../grid/remember.js';
import type { TreeNode } from './options.js';

/** The rows of a section, or the columns of a table, while they are being named. */
export class AxisDraft {
  readonly root: Line = createRoot();
  /** Once names are declared, any other is a mistake. Until then, first mention declares. */
  closed = false;
  private readonly what: 'row' | 'column';
  private readonly place: string;
  private readonly declared = new Set<Line>();
  private readonly known = new Map<Name, Line>();

  constructor(what: 'row' | 'column', place: string) {
    this.what = what;
    this.place = place;
  }

  add(name: Name, parent: Line = this.root): Line {
    const path = toPath(name);
    if (parent.parent) checkLevels(chainOf(parent).length + path.length, `A ${this.what}`);
    return path.reduce(childOf, parent);
  }

  declare(name: Name, parent?: Line): Line {
    this.closed = true;
    return this.once(this.add(name, parent), this.declared);
  }

  declareAll(names: Iterable<Name>, parent?: Line): void {
    if (typeof names === 'string') {
      fail(
        'invalid-name',
        `Give the ${this.what}s of ${this.place} as a list, not as ${quote(names)}.`,
      );
    }
    this.closed = true;
    for (const name of names) this.declare(name, parent);
  }

  /** Refuses a line that is already in `seen`. */
  once(line: Line, seen: Set<Line>): Line {
    if (seen.has(line)) this.duplicate(line);
    seen.add(line);
    return line;
  }

  duplicate(line: Line, hint = 'Rename or remove one.'): never {
    return fail(
      'duplicate-name',
      `The ${this.what} ${describe(line)} appears twice in ${this.place}. ${hint}`,
    );
  }

  resolve(name: Name, place: string, parent: Line = this.root): Line {
    // This runs for every cell, so a name that was seen before is not split again.
    const known = parent === this.root ? this.known.get(name) : undefined;
    if (known) return known;
    let line = findLine(parent, name);
    if (!line && this.closed) {
      const full = parent.parent ? toName([...pathOf(parent), ...toPath(name)]) : name;
      unknownName(this.what, full, [this.root], place);
    }
    line ??= this.add(name, parent);
    if (parent === this.root && typeof name !== 'object') this.known.set(name, line);
    return line;
  }

  /** Call after a line was renamed. */
  forget(): void {
    this.known.clear();
  }

  addTree(nodes: readonly TreeNode[], parent: Line = this.root, level = 1): void {
    checkLevels(level, 'A tree');
    this.closed = true;
    this.root.ids ??= new Map();
    const { ids } = this.root;
    for (const node of Array.isArray(nodes) ? (nodes as TreeNode[]) : [undefined]) {
      if (typeof node?.name !== 'string' && typeof node?.name !== 'number') {
        fail(
          'invalid-tree',
          `The ${this.what}s of ${this.place} need a list of { name, label, children }.`,
        );
      }
      const name = `${node.name}`;
      const twin = parent.children?.get(name);
      const line = twin ? this.duplicate(twin) : addLine(parent, name);
      line.label = node.label ?? name;
      line.data = node.data;
      ids.set(name, ids.has(name) ? null : line);
      if (node.children?.length) this.addTree(node.children, line, level + 1);
    }
  }

  /** Puts these children of a group first, in this order. The others follow as they were. */
  reorder(names: readonly Name[], groupName?: Name): void {
    const find = (name: Name): Line =>
      findLine(this.root, name) ?? unknownName(this.what, name, [this.root], 'the order');
    const group = groupName === undefined ? undefined : find(groupName);
    const lines = new Set<Line>();
    for (const name of names) {
      const line = this.once(find(name), lines);
      if (group && line.parent !== group) {
        fail(
          'unknown-name',
          `The ${this.what} ${describe(line)} is no child of ${describe(group)}. Order each group by the full names of its children.`,
        );
      }
    }
    // A nested name brings its groups forward too, up to the group that all the names share.
    const moved = new Map<Line, Map<string, Line>>();
    const chains = Array.from(lines, chainOf);
    const shared = (line: Line): boolean => chains.every((chain) => chain.includes(line));
    for (const chain of chains) {
      for (const line of chain) {
        if (line === chain.at(-1) || !shared(line)) {
          remember(moved, line.parent!, () => new Map()).set(line.name, line);
        }
      }
    }
    for (const [parent, first] of moved) parent.children = new Map([...first, ...parent.children!]);
  }

  /** Applies the options that rows and columns share. */
  configure(line: Line, { label, labelProps, hidden, data }: Props): void {
    if (label !== undefined) line.label = isEmpty(label) ? null : label;
    if (labelProps) {
      line.labelAttrs = toAttributes(labelProps as Props, `${this.what} ${describe(line)}`);
    }
    if (hidden) line.hidden = true;
    if (data !== undefined) line.data = data;
  }
}
