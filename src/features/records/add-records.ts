import { toRecordAttributes } from '../../core/base/attributes.js';
import { isObject, isTextOrNumber } from '../../core/base/content.js';
import { fail, locate, quote } from '../../core/base/errors.js';
import { checkSlots } from '../../core/base/limits.js';
import { readRecords } from '../../core/base/list.js';
import { checkChoice } from '../../core/base/options.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { failMissingFeature } from '../../core/grid/features.js';
import { materializeRun } from '../../core/grid/grow.js';
import { childrenOf, leavesOf } from '../../core/grid/lines.js';
import { itemAt } from '../../core/grid/lists.js';
import type { Row, Writable } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { Display } from '../../core/values/display.js';
import type { Reader } from '../../core/values/field.js';
import { fieldReader } from '../../core/values/field.js';
import { identityOf, isMissing, isOpaque } from '../../core/values/value.js';
import { addFlatTree, flattenChildren } from './child-rows.js';
import { scheduleColumnInference } from './columns.js';
import { addGroupLines, setRecordDefaults } from './group-lines.js';
import type { Grouping } from './groups.js';
import { groupRecords, toGroupers } from './groups.js';
import type { LabelsOptions, RowsOfRecords } from './options.js';
import type { RecordSet } from './record-rows.js';
import { RecordRun, readField } from './record-rows.js';
import { addRowHeaders } from './row-headers.js';

const lacksArrow = (): never => failMissingFeature('arrow', 'An Arrow table');

/** Estimates the slots in a row, from the columns declared so far or else from the first record. */
export const widthIn =
  (draft: Draft) =>
  (first: unknown): number =>
    leavesOf(draft.cols.root).length || (isObject(first) ? Object.keys(first).length : 1);

/**
 * Adds one row for each record. Cells are read from the records when they are laid out. Pass `group`
 * to replace the grouping step, as for records that a server has already grouped.
 */
export function addRecords(
  draft: Draft,
  section: SectionDraft,
  data: unknown,
  options: RowsOfRecords<unknown> & LabelsOptions,
  group = groupRecords,
): void {
  const widthOf = widthIn(draft);
  const unpack = draft.features.find((one) => one.unpack)?.unpack ?? lacksArrow;
  const periods = draft.features.find((one) => one.periods)?.periods;
  const given = readRecords(data, 'The data', widthOf, unpack);
  checkSlots(given.length, widthOf(given[0]));
  // Copied, because rows are created lazily and the user may mutate the array in the meantime.
  const roots = given.slice();
  const { childRows, totalRecords = 'all' } = options;
  checkChoice('totalRecords', totalRecords, ['all', 'leaves', 'roots']);
  const tree = childRows === undefined ? undefined : flattenChildren(roots, childRows, unpack);
  const records = tree?.records ?? roots;
  const display = new Display(draft.options);
  const groupers = toGroupers(options.groupBy, 'groupBy', roots, display, periods);
  const grouping = group(roots, groupers);
  addGroupLines<Row>(section.rows.root, grouping.top, display, section.groups);

  const { rowKey, rowProps } = options;
  const set: RecordSet = {
    records,
    source: {
      read: readField,
      recordAttrs: rowProps && toRecordAttributes(rowProps, 'rowProps'),
      options: { ...options, data: undefined },
    },
    first: section.nextOrdinal,
    keys:
      rowKey === undefined
        ? undefined
        : readKeys(section, records, fieldReader(rowKey, 'rowKey', records)),
    rows: new Array(records.length),
  };
  const { leaves, ids } = grouping;
  if (tree) {
    draft.options.isTree = true;
    addFlatTree(section, set, tree.parents, (root) => leaves[ids[root]!]!.line!, totalRecords);
  } else {
    const members = groupers.length ? membersOf(grouping) : [];
    for (const { line, id } of leaves) addRun(section, set, line!, members[id]);
  }
  const rows = (): Writable<Row>[] => {
    for (const { line } of leaves) materializeRun(line!);
    return set.rows as Writable<Row>[];
  };

  section.data.push({ length: records.length, rows });
  const used = [childRows, ...groupers.map(({ field, by }) => !by && field)];
  scheduleColumnInference(draft, {
    section,
    records: records as AnyRecord[],
    rows,
    used,
    labels: options.labels,
  });
  setRecordDefaults(draft, groupers, options.labels);
  addRowHeaders(draft, section, options.rowHeaders);
}

/** For each innermost group, the indexes of its records. All share one buffer. */
function membersOf({ leaves, ids }: Grouping): Int32Array[] {
  const sizes = new Int32Array(leaves.length);
  for (const id of ids) sizes[id]!++;
  const indexes = new Int32Array(ids.length);
  let end = 0;
  const members = Array.from(sizes, (size) => {
    end += size;
    return indexes.subarray(end - size, end);
  });
  for (let index = ids.length; index--; ) members[ids[index]!]![--sizes[ids[index]!]!] = index;
  return members;
}

function addRun(
  section: SectionDraft,
  set: RecordSet,
  parent: Writable<Row>,
  indexes: Int32Array | undefined,
): void {
  materializeRun(parent);
  const run = new RecordRun(set, parent, indexes);
  const siblings = childrenOf<Row>(parent);
  const clash = siblings.map(({ name }) => run.find(name)).find(Boolean);
  const duplicate = set.keys && (clash ?? itemAt(run, run.firstRepeat()));
  if (duplicate) {
    const index = duplicate.ordinal! - set.first;
    section.rows.duplicate(duplicate, `Record ${index} repeats a rowKey; use a unique field.`);
  }
  parent.children ??= new Map();
  parent.run = run;
  // Materializing the run adds a number to each name that a sibling already has.
  if (clash) materializeRun(parent);
}

function readKeys(
  section: SectionDraft,
  records: readonly unknown[],
  read: Reader,
): (string | number)[] {
  return records.map((record, index) => {
    let key: unknown;
    try {
      key = read(record, index);
    } catch (error) {
      throw locate(error, `the rowKey of record ${index}`);
    }
    if (isMissing(key) ? key !== '' : typeof key === 'object' && isOpaque(key)) {
      fail(
        'invalid-value',
        `The rowKey of record ${index} in ${section.place} is ${quote(key)}. Use a text or a number that every record has.`,
      );
    }
    return isTextOrNumber(key) ? key : identityOf(key)!;
  });
}
