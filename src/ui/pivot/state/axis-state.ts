import type { Direction } from '../../../core/grid/grid.js';
import { keyReader } from '../../../core/values/field.js';
import type { CubeAxis } from '../../../data/cube/aggregation.js';
import type { KeyPath, PivotKeys } from '../../../data/cube/keys.js';
import { canHaveKey, idOfPath, isSubtree } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { PivotState } from './state.js';

/** The open groups of one field: those that are `listed`, or with `isAll` all the others. */
export interface OpenGroups {
  readonly isAll: boolean;
  readonly listed: ReadonlyMap<string, KeyPath>;
}

/** The rows or the columns of a state, resolved against the model. */
export class AxisState implements CubeAxis {
  readonly dimensions: readonly Dimension[];
  readonly depth: number;
  /** For each dimension. Groups within closed ones are left out. */
  readonly openGroups: OpenGroups[] = [];
  readonly #order: PivotState['order'];

  constructor(dimensions: readonly Dimension[], { open, closed, order }: PivotState) {
    this.dimensions = dimensions;
    this.#order = order;
    for (const { name } of dimensions) {
      const isAll = open.includes(name);
      const paths = (isAll ? closed : open)
        .map((keys) => (typeof keys === 'string' ? undefined : this.pathOf(keys)))
        .filter((path) => path?.length === this.openGroups.length + 1 && this.isShown(path));
      this.openGroups.push({
        isAll,
        listed: new Map(paths.map((path) => [idOfPath(path!), path!])),
      });
    }
    // An open subtree shows more nodes of its own field, and not the next field.
    const last = this.openGroups.findIndex(
      ({ isAll, listed }) => !isAll && [...listed.values()].every((path) => isSubtree(path.at(-1))),
    );
    this.depth = last < 0 ? dimensions.length : last + 1;
  }

  /** A group's keys in the order of this axis. Undefined unless they name its outermost fields, each with a valid key. */
  pathOf(keys: PivotKeys): KeyPath | undefined {
    const count = Object.keys(keys).length;
    const fields = this.dimensions.slice(0, count);
    const isOwn =
      fields.length === count &&
      fields.every(
        ({ name, grouper }) => Object.hasOwn(keys, name) && canHaveKey(grouper, keys[name]!),
      );
    return isOwn ? fields.map(({ name }) => keys[name]!) : undefined;
  }

  keysOf(path: KeyPath): PivotKeys {
    return Object.fromEntries(path.map((key, depth) => [this.dimensions[depth]!.name, key]));
  }

  canOpen(path: KeyPath): boolean {
    return path.length < this.dimensions.length || isSubtree(path.at(-1));
  }

  isOpen(path: KeyPath): boolean {
    const { isAll, listed } = this.openGroups[path.length - 1]!;
    return isAll !== listed.has(idOfPath(path));
  }

  /** Whether the groups of the outer fields around a group are open. */
  isShown(path: KeyPath): boolean {
    return path.every((_, depth) => !depth || this.isOpen(path.slice(0, depth)));
  }

  /** The order that the reader has chosen for a field's labels, if any. */
  orderOf({ name }: Dimension): Direction | undefined {
    return keyReader(name)(this.#order) as Direction | undefined;
  }
}
