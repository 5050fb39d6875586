import { isElement } from '../../core/base/content.js';
import { fail, failUnlocated, locate, quote } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { AnyRecord } from '../../core/options/types.js';
import { fieldReader, parsed } from '../../core/values/field.js';
import { isMissing, isOpaque, scalarText, toScalar } from '../../core/values/value.js';
import type { Grouper } from '../../features/records/groups.js';
import type { GroupingLevel } from '../pivots/bucket-aggregates.js';
import { PREGROUPED_OTHER } from '../pivots/keys.js';
import { periodOfKey } from '../pivots/period-keys.js';
import { fromPlain, isOtherKey } from './form.js';
import { KeyTree } from './key-tree.js';

/** A row or column field, with the property name that holds its key in a row of aggregates. */
export interface KeyField extends Grouper {
  readonly name: string;
  readonly top?: number;
}

type Axes<Of> = readonly [rows: Of, cols: Of];

/** A row of aggregates, which is a cell or a total. */
export interface Fact {
  readonly row: AnyRecord;
  readonly index: number;
  /** The keys that are not rolled up. */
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
  readonly #fields: Axes<readonly KeyField[]>;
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
    const isCell = ({ keys }: Fact): boolean =>
      keys[0].length === fields[0].length && keys[1].length === fields[1].length;
    this.cells = facts.filter(isCell);
    this.totals = facts.filter((fact) => !isCell(fact));
    this.#fields = fields;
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

  /** The names of the keys that a level has. */
  namesAt(level: GroupingLevel): string[] {
    return this.#fields.flatMap((axis, at) => axis.slice(0, level[at]).map(({ name }) => name));
  }

  /** Describes the block that contains a row at a level, for an error message. */
  describe({ keys }: Fact, level: GroupingLevel): string {
    const parts = this.#fields.flatMap((axis, at) =>
      axis.slice(0, level[at]).map(({ name, periods }, depth) => {
        const key = keys[at]![depth];
        if (key === PREGROUPED_OTHER || key === null)
          return `${name} ${key ? '(other)' : '(missing)'}`;
        return `${name} ${quote(periods?.nameOf(key as number) ?? scalarText(toScalar(key)))}`;
      }),
    );
    return parts.length ? `for ${parts.join(' and ')}` : 'the grand total';
  }
}

/** Reads the keys of an axis from a row, up to the first that is rolled up. */
function keysReader(
  axis: readonly KeyField[],
  rows: readonly AnyRecord[],
): (row: AnyRecord, index: number) => unknown[] {
  const readers = axis.map(({ field, name }) =>
    fieldReader(typeof field === 'function' ? field : name, 'A field', rows),
  );
  const keyCaches = axis.map(() => new Map<unknown, unknown>());
  return (row, index) => {
    const keys: unknown[] = [];
    axis.forEach((field, depth) => {
      const given = readers[depth]!(row, index);
      if (given === undefined) return;
      if (keys.length < depth) {
        failUnlocated(
          'invalid-value',
          `it has ${quote(field.name)} but not ${quote(axis[keys.length]!.name)}, so the table has no place for it. Give null for a missing key, or leave the row out.`,
        );
      }
      keys.push(remember(keyCaches[depth]!, given, () => toKey(given, field)));
    });
    return keys;
  };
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
