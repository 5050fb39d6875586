import { isRecord } from '../../core/base/content.js';
import { fieldsOf } from '../../core/base/drivers/duckdb.js';
import { fail } from '../../core/base/errors.js';
import { perObject } from '../../core/base/per-object.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { unknownName } from '../../core/grid/describe.js';
import { childOf } from '../../core/grid/grow.js';
import { descendantsOf, dottedName, findLine, leavesOf, pathOf } from '../../core/grid/lines.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { keyReader, matchPath, pathReader } from '../../core/values/field.js';
import { isMissing } from '../../core/values/value.js';
import type { Labels } from './options.js';
import { Shape } from './shape.js';
import { toTitle } from './title.js';

/** One list of records. All lists of a table share its columns. */
interface RecordList {
  readonly section: SectionDraft;
  readonly records: readonly AnyRecord[];
  readonly rows: () => readonly Row[];
  /** The fields that make groups or hold children, and so make no columns. */
  readonly used: readonly unknown[];
  readonly labels: Labels | false | undefined;
}

const listsOf = perObject((_: Draft): RecordList[] => []);

/** Schedules inferring columns from these records, for when all the draft's columns are declared. */
export function scheduleColumnInference(draft: Draft, list: RecordList): void {
  const lists = listsOf(draft);
  if (lists.push(list) === 1) draft.steps.push(() => addRecordColumns(draft, lists));
}

/** Gives the table the columns of its records, each with a field and a label. */
function addRecordColumns(draft: Draft, lists: readonly RecordList[]): void {
  const records = lists.map((list) => list.records);
  const grouped = new Set<unknown>(
    lists.flatMap(({ used }) =>
      used.map((field) => typeof field === 'string' && matchPath([field], records)[0]),
    ),
  );
  const labels = lists.find((list) => list.labels !== undefined)?.labels;
  const { root, closed } = draft.cols;

  const expand = (col: Writable<Col>, shape: Shape, read: (record: AnyRecord) => unknown): void => {
    for (const [key, inner] of shape.fields) {
      if (col === root && grouped.has(key)) continue;
      const child = childOf<Col>(col, key);
      const readInner = keyReader(key);
      const readChild =
        col === root
          ? readInner
          : (record: AnyRecord): unknown => {
              const outer = fieldsOf(read(record));
              return typeof outer === 'object' && outer ? readInner(outer as AnyRecord) : undefined;
            };
      child.field = readChild;
      expand(child, inner, readChild);
    }
    if (col === root || !shape.hasRecords) return;
    if (!shape.fields.size) {
      col.field = (record: AnyRecord) =>
        isRecord(fieldsOf(read(record))) ? undefined : read(record);
    } else if (shape.hasValues) spanGroup(lists, col, read);
  };

  if (closed) {
    for (const col of leavesOf<Writable<Col>>(root)) {
      if (col.field) continue;
      const read = pathReader(matchPath(col.fieldName?.split('.') ?? pathOf(col), records));
      col.field = read;
      if (
        col.fieldName === undefined &&
        !col.render &&
        !col.parse &&
        !col.format &&
        holdsRecords(lists, read)
      ) {
        expand(col, shapeOf(lists, read), read);
      }
    }
  } else {
    expand(root, shapeOf(lists), (record) => record);
  }
  for (const col of leavesOf<Writable<Col>>(root)) col.fieldName ??= dottedName(col);
  if (labels) applyLabels(root, labels, records);
  if (labels === false || hasOwnHeaders(draft)) return;
  for (const col of descendantsOf<Writable<Col>>(root))
    if (col.label === undefined) col.label = toTitle(col.name);
}

function shapeOf(lists: readonly RecordList[], read?: (record: AnyRecord) => unknown): Shape {
  const shape = new Shape();
  for (const { records } of lists) {
    for (const record of records) {
      read ? shape.add(read(record)) : shape.addFields(record);
    }
  }
  return shape;
}

/** Whether a field holds nested records. Tests only its first value that is not missing, for speed. */
function holdsRecords(lists: readonly RecordList[], read: (record: AnyRecord) => unknown): boolean {
  for (const { records } of lists) {
    for (const record of records) {
      const value = read(record);
      if (!isMissing(value)) return isRecord(fieldsOf(value));
    }
  }
  return false;
}

/** Where a record has a plain value in place of a nested object, the value spans the group. */
function spanGroup(
  lists: readonly RecordList[],
  col: Col,
  read: (record: AnyRecord) => unknown,
): void {
  for (const { section, rows } of lists) {
    for (const row of rows()) {
      const value = fieldsOf(read(row.data as AnyRecord));
      if (!isMissing(value) && !isRecord(value)) section.cells.push({ row, col, value });
    }
  }
}

/** Whether a hand-placed head already has a header for every column. */
function hasOwnHeaders(draft: Draft): boolean {
  const { root } = draft.cols;
  const head = draft.findSection('head');
  const headers = head?.cells.filter((cell) => cell.header) ?? [];
  const headed = new Set(
    headers.map((cell) => findLine(root, head!.mentions[cell.mention ?? -1]?.name ?? '')),
  );
  return headers.length > 0 && leavesOf<Writable<Col>>(root).every((col) => headed.has(col));
}

function applyLabels(root: Col, labels: Labels, lists: readonly (readonly AnyRecord[])[]): void {
  const cols = Array.isArray(labels)
    ? leavesOf<Writable<Col>>(root)
    : descendantsOf<Writable<Col>>(root);
  if (!cols.length) return;
  const names = cols.map(dottedName);
  if (Array.isArray(labels)) {
    if (labels.length > cols.length) {
      fail(
        'invalid-option',
        `There are ${labels.length} labels for ${cols.length} columns. Remove the rest.`,
      );
    }
  } else if (typeof labels !== 'function') {
    for (const name in labels) {
      // A label may be for a field that is not shown. Without records, any name may be one.
      const read = pathReader(matchPath(name.split('.'), lists));
      const isField = (records: readonly AnyRecord[]): boolean =>
        !records.length || records.some((record) => read(record) !== undefined);
      if (!names.includes(name) && !lists.some(isField))
        unknownName('column', name, [root], 'labels');
    }
  }
  cols.forEach((col, index) => {
    if (col.label !== undefined) return;
    col.label =
      typeof labels === 'function'
        ? labels(names[index]!, pathOf(col))
        : keyReader(Array.isArray(labels) ? `${index}` : names[index]!)(labels as AnyRecord);
  });
}
