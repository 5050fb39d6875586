// Databases store trees as adjacency lists, paths, nested sets or closure tables. Each reader in encodings.ts
// finds the parent of every row, and this file links the rows into `TreeNode`s. matrix.ts makes a table with
// such a tree on each axis.

import { fail, locate, quote } from '../../core/base/errors.js';
import { checkLevels } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import type { TreeNode } from '../../core/options/types.js';
import { keyComparer, toSortKey } from '../../core/values/compare.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { identityOf, isMissing } from '../../core/values/value.js';

/** A database row that becomes a node. Each encoding only has to set `parent`. */
export interface Entry {
  readonly id: string;
  /** Undefined for an ancestor that only a path mentions. */
  readonly record: unknown;
  readonly index: number;
  /** The node's name, where that is not its id. */
  name?: string;
  /** A path as the row has it, which may have more separators than `id`. */
  writtenId?: string;
  parent?: Entry;
}

export const invalidTree = (message: string): never => fail('invalid-tree', message);

export const listIds = (entries: readonly Entry[]): string =>
  entries
    .slice(0, 10)
    .map(({ id }) => quote(id))
    .join(', ') + (entries.length > 10 ? '…' : '');

/** A reader whose errors name the option and the row. */
export function optionReader(field: unknown, option: string, records: readonly unknown[]): Reader {
  const read = fieldReader(field, `The option ${option}`, records);
  return (record, index) => {
    try {
      return read(record, index);
    } catch (error) {
      throw locate(error, `the ${option} of row ${index}`);
    }
  };
}

export const toId = (value: unknown): string | undefined =>
  isMissing(value) ? undefined : `${identityOf(value)}`;

export function toEntries(rows: readonly unknown[], readId: Reader): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  rows.forEach((record, index) => {
    const id =
      toId(readId(record, index)) ??
      invalidTree(`Row ${index} has no id. Check the name of the field.`);
    const duplicate = entries.get(id);
    if (duplicate)
      invalidTree(
        `Rows ${duplicate.index} and ${index} have the same id, ${quote(id)}. Remove one.`,
      );
    entries.set(id, { id, record, index });
  });
  return entries;
}

/** Links entries into nodes. Siblings follow `order`, and ties keep their input order. */
export function toForest<Row>(
  entries: Iterable<Entry>,
  records: readonly unknown[],
  options: { label?: unknown; order?: unknown },
): TreeNode<Row>[] {
  const [label, order] = (['label', 'order'] as const).map((option) =>
    options[option] === undefined ? undefined : optionReader(options[option], option, records),
  );
  const compare = keyComparer();
  const sorted = Array.from(entries, (entry) => ({
    entry,
    key: toSortKey(entry.record && order?.(entry.record, entry.index)),
  }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ entry }) => entry);
  const children = new Map<Entry | undefined, Entry[]>();
  for (const entry of sorted) remember(children, entry.parent, () => []).push(entry);

  const unreached = new Set(sorted);
  const toNodes = (siblings: Entry[], level: number): TreeNode<Row>[] =>
    siblings.map((entry) => {
      checkLevels(level, `The node ${quote(entry.id)}`);
      unreached.delete(entry);
      const { id, name = id, writtenId = id, record, index } = entry;
      const childEntries = children.get(entry);
      const node = {
        name,
        label: (record && label?.(record, index)) ?? name,
        ...(childEntries && { children: toNodes(childEntries, level + 1) }),
      };
      // Not enumerable, so that the same tree is equal whichever encoding it came from.
      return Object.defineProperties(node, {
        data: { value: record },
        ids: { value: [id, writtenId] },
      });
    });
  const forest = toNodes(children.get(undefined) ?? [], 1);

  const [firstUnreached] = unreached;
  if (!firstUnreached) return forest;
  const path = new Set<Entry>();
  let at = firstUnreached;
  for (; !path.has(at); at = at.parent!) path.add(at);
  return rejectCycle([...path].slice([...path].indexOf(at)));
}

export const rejectCycle = (cycle: readonly Entry[]): never =>
  invalidTree(
    `There is a cycle through ${listIds(cycle)}: each is its own ancestor. Make one of them a root.`,
  );
