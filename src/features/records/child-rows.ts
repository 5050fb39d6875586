import { fail, locate } from '../../core/base/errors.js';
import { checkLevels, checkSlots } from '../../core/base/limits.js';
import type { Unpack } from '../../core/base/list.js';
import { readRecords } from '../../core/base/list.js';
import { addHeading, type SectionDraft } from '../../core/draft/section-draft.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { childNamed } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import { fieldReader } from '../../core/values/field.js';
import type { RowsOfRecords } from './options.js';
import type { RecordSet } from './record-rows.js';

/** A tree of records in pre-order, and for each record the index of its parent, or -1. */
export interface FlatTree {
  readonly records: unknown[];
  readonly parents: number[];
}

export function flattenChildren(
  roots: readonly unknown[],
  childRows: unknown,
  unpack: Unpack,
): FlatTree {
  const read = fieldReader(childRows, 'childRows', roots);
  const tree: FlatTree = { records: [], parents: [] };
  const ancestors = new Set<unknown>();
  const add = (record: unknown, parent: number): void => {
    const index = tree.records.push(record) - 1;
    tree.parents.push(parent);
    if (ancestors.has(record)) {
      fail(
        'invalid-tree',
        `Record ${tree.records.indexOf(record)} is among its own childRows. Break the cycle.`,
      );
    }
    ancestors.add(record);
    checkLevels(ancestors.size, `Record ${index}`);
    checkSlots(index, 1);
    let children: readonly unknown[];
    try {
      children = readRecords(
        read(record, index) || [],
        `The childRows of record ${index}`,
        undefined,
        unpack,
      );
    } catch (error) {
      throw locate(error, `the childRows of record ${index}`);
    }
    for (const child of children) add(child, index);
    ancestors.delete(record);
  };
  for (const root of roots) add(root, -1);
  return tree;
}

/** Adds a row for each record, and a group for each parent. `groupOf` gives the group of the nth root. */
export function addFlatTree(
  section: SectionDraft,
  set: RecordSet,
  parents: readonly number[],
  groupOf: (root: number) => Row,
  counted: RowsOfRecords['totalRecords'],
): void {
  const { records, source, first, keys, rows } = set;
  let roots = 0;
  records.forEach((data, index) => {
    const parent = rows[parents[index]!]?.parent ?? groupOf(roots++);
    const name = `${keys?.[index] ?? first + index}`;
    const duplicate = keys && childNamed(parent, name);
    if (duplicate)
      section.rows.duplicate(duplicate, `Record ${index} repeats a rowKey; use a unique field.`);
    const line = Object.assign(addUniqueLine(parent, name), {
      data,
      source,
      ordinal: first + index,
    });
    const isParent = parents[index + 1] === index;
    const row = isParent ? addHeading(Object.assign(line, { role: 'parent' } as const)) : line;
    if (counted === 'leaves' ? isParent : counted === 'roots' && parents[index]! >= 0) {
      row.totals = { isUncounted: true };
    }
    rows[index] = row;
  });
}
