import { toAttributes } from '../base/attributes.js';
import { isEmpty, isTextOrNumber } from '../base/content.js';
import { fail, quote } from '../base/errors.js';
import { checkLevels } from '../base/limits.js';
import type { Name } from '../base/names.js';
import { toName, toPath } from '../base/names.js';
import { remember } from '../base/remember.js';
import { describeLine, unknownName } from '../grid/describe.js';
import {
  addLine,
  childOf,
  createRoot,
  materializeRun,
  renameLine,
  setChildren,
} from '../grid/grow.js';
import { chainOf, childNamed, childrenOf, findLine, pathOf, treeIds } from '../grid/lines.js';
import type { Line, Writable } from '../grid/model.js';
import type { LineOptions, TreeNode } from '../options/types.js';

/** The rows of a section, or the columns of a table, while they are being named. */
export class AxisDraft<L extends Line> {
  readonly root = createRoot<L>() as L & Writable<L>;
  /** Set once names are declared, after which an unknown name is an error. Until then, first use declares. */
  closed = false;
  readonly #what: 'row' | 'column';
  readonly #place: string;
  readonly #declared = new Set<L>();
  readonly #resolved = new Map<Name, L>();

  constructor(what: 'row' | 'column', place: string) {
    this.#what = what;
    this.#place = place;
  }

  add(name: Name, parent: L = this.root): L {
    const path = toPath(name);
    if (parent.parent) checkLevels(chainOf(parent).length + path.length, `A ${this.#what}`);
    return path.reduce<L>(childOf, parent);
  }

  declare(name: Name, parent?: L): L {
    this.closed = true;
    return this.once(this.add(name, parent), this.#declared);
  }

  declareAll(names: Iterable<Name>, parent?: L): void {
    if (typeof names === 'string') {
      fail(
        'invalid-name',
        `Give the ${this.#what}s of ${this.#place} as a list, not as ${quote(names)}.`,
      );
    }
    this.closed = true;
    for (const name of names) this.declare(name, parent);
  }

  /** Adds a line to `seen`, and throws if it is already there. */
  once(line: L, seen: Set<L>): L {
    if (seen.has(line)) this.duplicate(line);
    seen.add(line);
    return line;
  }

  duplicate(line: L, hint = 'Rename or remove one.'): never {
    return fail(
      'duplicate-name',
      `The ${this.#what} ${describeLine(line)} appears twice in ${this.#place}. ${hint}`,
    );
  }

  resolve(name: Name, place: string, parent: L = this.root): L {
    // This runs for every cell, so a name that was seen before is not split again.
    const known = parent === this.root ? this.#resolved.get(name) : undefined;
    if (known) return known;
    let line = findLine(parent, name);
    if (!line && this.closed) {
      const full = parent.parent ? toName([...pathOf(parent), ...toPath(name)]) : name;
      unknownName(this.#what, full, [this.root], place);
    }
    line ??= this.add(name, parent);
    if (line.parent?.run?.find(line.name)) materializeRun(line.parent);
    if (parent === this.root && typeof name !== 'object') this.#resolved.set(name, line);
    return line;
  }

  /** Renames a line, so that another can take its name. */
  rename(line: L): void {
    renameLine(line);
    this.#resolved.clear();
  }

  addTree(nodes: readonly (TreeNode | string | number)[], parent: L = this.root, level = 1): void {
    checkLevels(level, 'A tree');
    this.closed = true;
    const ids = remember(treeIds, this.root, () => new Map());
    for (const given of Array.isArray(nodes) ? nodes : [undefined]) {
      const node: TreeNode = typeof given === 'object' ? given : { name: given };
      if (!isTextOrNumber(node?.name)) {
        fail(
          'invalid-tree',
          `The ${this.#what}s of ${this.#place} need a list of names, or of { name, label, children }.`,
        );
      }
      const name = `${node.name}`;
      const existing = childNamed(parent, name);
      const line = existing ? this.duplicate(existing) : addLine(parent, name);
      Object.assign(line, { label: node.label ?? name, data: node.data });
      ids.set(name, ids.has(name) ? null : line);
      if (node.children?.length) this.addTree(node.children, line, level + 1);
    }
  }

  /** Finds a line that is named in an `order`. Unlike a cell, an order never declares a line. */
  find(name: Name): L {
    return findLine<L>(this.root, name) ?? unknownName(this.#what, name, [this.root], 'the order');
  }

  /** Puts these lines first in their groups, in this order. The others follow as they were. */
  reorder(names: readonly Name[]): void {
    const lines = new Set<L>();
    for (const name of names) this.once(this.find(name), lines);
    // A nested name brings its groups forward too, up to the group that all the names share.
    const moved = new Map<L, L[]>();
    const chains = Array.from(lines, chainOf);
    const shared = (line: L): boolean => chains.every((chain) => chain.includes(line));
    for (const chain of chains) {
      for (const line of chain) {
        if (line === chain.at(-1) || !shared(line))
          remember(moved, line.parent!, () => []).push(line);
      }
    }
    for (const [parent, first] of moved) {
      setChildren(parent, [...new Set([...first, ...childrenOf(parent)])]);
    }
  }
}

/** Applies the options that rows and columns share. */
export function configureLine(line: Writable<Line>, options: LineOptions, what: string): void {
  const { label, labelProps, hidden, data } = options;
  if (label !== undefined) line.label = isEmpty(label) ? null : label;
  if (labelProps) line.labelAttrs = toAttributes(labelProps, `${what} ${describeLine(line)}`);
  if (hidden) line.hidden = true;
  if (data !== undefined) line.data = data;
}
