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

/** Records with their children after them, and for each the index of its parent, or -1. */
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
  const family: FlatTree = { records: [], parents: [] };
  const above = new Set<unknown>();
  const add = (record: unknown, parent: number): void => {
    const index = family.records.push(record) - 1;
    family.parents.push(parent);
    if (above.has(record)) {
      fail(
        'invalid-tree',
        `Record ${family.records.indexOf(record)} is among its own childRows. Break the cycle.`,
      );
    }
    above.add(record);
    checkLevels(above.size, `Record ${index}`);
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
    above.delete(record);
  };
  for (const root of roots) add(root, -1);
  return family;
}

/** Gives each record a row, and one with children a group too. `groupOf` places the nth root. */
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
    const twin = keys && childNamed(parent, name);
    if (twin) section.rows.duplicate(twin, `Record ${index} repeats a rowKey; use a unique field.`);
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
