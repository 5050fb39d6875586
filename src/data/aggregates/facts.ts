import { isElement } from '../../core/base/content.js';
import { fail, failUnlocated, locate, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { AnyRecord } from '../../core/options/types.js';
import { fieldReader, parsed } from '../../core/values/field.js';
import { isMissing, isOpaque, scalarText, toScalar } from '../../core/values/value.js';
import type { GroupingLevel } from '../pivots/bucket-aggregates.js';
import type { PivotGrouper } from '../pivots/fields.js';
import { heightOf } from '../pivots/fields.js';
import { PREGROUPED_OTHER } from '../pivots/keys.js';
import { periodOfKey } from '../pivots/period-keys.js';
import { fromPlain, isOtherKey, subtreeOf } from './form.js';
import { KeyTree } from './key-tree.js';

/** A row or column field, with the property name that holds its key in a row of aggregates. */
export interface KeyField extends PivotGrouper {
  readonly name: string;
}

type Axes<Of> = readonly [rows: Of, cols: Of];

/** A row of aggregates, which is a cell or a total. */
export interface Fact {
  readonly row: AnyRecord;
  readonly index: number;
  /**
   * The key at each grouping level that is not rolled up. A tree has a level for each depth, whose key is the
   * ancestor at that depth. A node with records repeats its own key down to the last level.
   */
  readonly keys: Axes<readonly unknown[]>;
  /** The `KeyTree` id of each prefix of `keys`. */
  readonly paths: Axes<readonly number[]>;
}

export const levelOf = ({ keys }: Fact): GroupingLevel => [keys[0].length, keys[1].length];

/** Rows of aggregates, split into cells and totals. A _block_ is the set of cells that one row covers. */
export class Facts {
  /** The rows that have every key. */
  readonly cells: readonly Fact[];
  readonly totals: readonly Fact[];
  /** The field of each grouping level. */
  readonly #levels: Axes<readonly KeyField[]>;
  readonly #width: number;
  readonly #byBlock = new Map<number, Fact>();
  readonly #cellsByLevel = new Map<string, Map<number, Fact[]>>();

  constructor(rows: readonly AnyRecord[], fields: Axes<readonly KeyField[]>) {
    const [down, across] = [new KeyTree(), new KeyTree()];
    const readers = fields.map((axis) => keysReader(axis, rows));
    const facts = rows.map((row, index): Fact => {
      try {
        const keys = [readers[0]!(row, index), readers[1]!(row, index)] as const;
        return { row, index, keys, paths: [down.add(keys[0]), across.add(keys[1])] };
      } catch (error) {
        throw locate(error, `row ${index}`);
      }
    });
    const levels = [fieldsByLevel(fields[0]), fieldsByLevel(fields[1])] as const;
    const isCell = ({ keys }: Fact): boolean =>
      keys[0].length === levels[0].length && keys[1].length === levels[1].length;
    this.cells = facts.filter(isCell);
    this.totals = facts.filter((fact) => !isCell(fact));
    this.#levels = levels;
    this.#width = across.size;
    for (const fact of facts) {
      const level = levelOf(fact);
      const first = remember(this.#byBlock, this.blockOf(fact, level), () => fact);
      if (first === fact) continue;
      fail(
        'duplicate-name',
        `Rows ${first.index} and ${fact.index} are both ${this.describe(fact, level)}. Give each cell and total once. In a total, leave out the keys that it rolls up: null is the missing key.`,
      );
    }
  }

  /** The id of the block that contains a row at a level. */
  blockOf({ paths }: Fact, [down, across]: GroupingLevel): number {
    return paths[0][down]! * this.#width + paths[1][across]!;
  }

  /** The row that was given for a block. */
  at(block: number): Fact | undefined {
    return this.#byBlock.get(block);
  }

  /** The cells of each block at a level. */
  blocksAt(level: GroupingLevel): ReadonlyMap<number, readonly Fact[]> {
    return remember(this.#cellsByLevel, `${level}`, () => {
      const blocks = new Map<number, Fact[]>();
      for (const cell of this.cells)
        remember(blocks, this.blockOf(cell, level), () => []).push(cell);
      return blocks;
    });
  }

  /** The level of the rows that have every key. */
  get cellLevel(): GroupingLevel {
    return [this.#levels[0].length, this.#levels[1].length];
  }

  /** Whether the cells of a block need a total at this level. Within a tree, only a node with children does. */
  needsTotal(cells: readonly Fact[], level: GroupingLevel): boolean {
    return level.every(
      (depth, axis) =>
        !this.#isWithinTree(axis, depth) ||
        cells.some(({ keys }) => keys[axis]![depth] !== keys[axis]![depth - 1]),
    );
  }

  #isWithinTree(axis: number, depth: number): boolean {
    const levels = this.#levels[axis]!;
    return depth > 0 && levels[depth] === levels[depth - 1];
  }

  /** The names of the keys that a level has. */
  namesAt(level: GroupingLevel): string[] {
    return this.#levels.flatMap((fields, axis) =>
      [...new Set(fields.slice(0, level[axis]))].map(({ name }) => name),
    );
  }

  /** Describes the block that contains a row at a level, for an error message. */
  describe({ keys }: Fact, level: GroupingLevel): string {
    const parts = this.#levels.flatMap((fields, axis) => {
      const kept = fields.slice(0, level[axis]);
      return [...new Set(kept)].map((field) => {
        const depth = kept.lastIndexOf(field);
        const key = describeKey(keys[axis]![depth], field);
        return `${field.name} ${this.#isWithinTree(axis, depth + 1) ? `{ subtree: ${key} }` : key}`;
      });
    });
    return parts.length ? `for ${parts.join(' and ')}` : 'the grand total';
  }
}

export const fieldsByLevel = (fields: readonly KeyField[]): KeyField[] =>
  fields.flatMap((field) => new Array<KeyField>(heightOf(field)).fill(field));

function describeKey(key: unknown, { periods, hierarchy }: KeyField): string {
  if (key === PREGROUPED_OTHER || key === null) return key ? '(other)' : '(missing)';
  return quote(
    hierarchy?.nodes[Number(key)]?.ids[0] ??
      periods?.nameOf(key as number) ??
      scalarText(toScalar(key)),
  );
}

/** Reads the keys of an axis from a row, up to the first that is rolled up. */
function keysReader(
  fields: readonly KeyField[],
  rows: readonly AnyRecord[],
): (row: AnyRecord, index: number) => unknown[] {
  const levels = fieldsByLevel(fields);
  const readers = fields.map(({ field, name }) =>
    fieldReader(typeof field === 'function' ? field : name, 'A field', rows),
  );
  const keyCaches = fields.map(() => new Map<unknown, unknown[]>());
  return (row, index) => {
    const keys: unknown[] = [];
    fields.forEach((field, at) => {
      const given = readers[at]!(row, index);
      if (given === undefined) return;
      const next = levels[keys.length]!;
      if (next !== field) {
        const reason = levels[keys.length - 1] === next ? `within a subtree of` : 'but not';
        failUnlocated(
          'invalid-value',
          `it has ${quote(field.name)} ${reason} ${quote(next.name)}, so the table has no place for it. Give null for a missing key, or leave the row out.`,
        );
      }
      keys.push(...remember(keyCaches[at]!, given, () => toKeys(given, field)));
    });
    return keys;
  };
}

/** A field's key at each of its levels that is not rolled up. */
function toKeys(given: unknown, field: KeyField): unknown[] {
  const { hierarchy } = field;
  if (!hierarchy) return [toKey(given, field)];
  const subtree = subtreeOf(given);
  const id = subtree === undefined ? toKey(given, field) : fromPlain(subtree);
  const node = isMissing(id) ? undefined : hierarchy.find(id);
  const path = node?.path.map(({ key }) => key) ?? [null];
  if (subtree !== undefined && node?.children.length) return path;
  return Array.from({ length: hierarchy.height }, (_, depth) => path[depth] ?? path.at(-1));
}

function toKey(given: unknown, { name, top, parse, periods }: KeyField): unknown {
  if (isOtherKey(given)) {
    return top
      ? PREGROUPED_OTHER
      : failUnlocated('invalid-value', `${quote(name)} is "Other", so give that field its top.`);
  }
  const key = parsed(fromPlain(given), parse);
  if (periods) return isMissing(key) ? null : periodOfKey(periods, key);
  if (isOpaque(key) && !isElement(key)) {
    failUnlocated('invalid-value', `${quote(name)} is an object, which cannot be a key.`);
  }
  return key;
}
