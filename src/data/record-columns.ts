import type { Draft, RecordRows } from '../draft/draft.js';
import { keyReader, pathReader } from '../draft/field.js';
import { isRecord } from '../grid/content.js';
import { fail } from '../grid/errors.js';
import type { Line } from '../grid/grid.js';
import {
  childOf,
  descendantsOf,
  dottedName,
  findLine,
  leavesOf,
  pathOf,
  unknownName,
} from '../grid/lines.js';
import type { AnyRecord } from '../rules/views.js';
import { isMissing } from '../values/scalar.js';
import { Shape } from './shape.js';
import { toTitle } from './title.js';

/** Column labels by position, by name, or from a function of the name. */
export type Labels<Content = unknown> =
  | readonly Content[]
  | Readonly<Record<string, Content>>
  | ((name: string, path: readonly string[]) => Content);

/** Gives the table the columns of its records, each with a field and a label. */
export function addRecordColumns(draft: Draft): void {
  const { sets, grouped, labels } = draft.records;
  const { root, closed } = draft.cols;

  const expand = (col: Line, shape: Shape, read: (record: AnyRecord) => unknown): void => {
    for (const [key, inner] of shape.fields) {
      if (col === root && grouped.has(key)) continue;
      const child = childOf(col, key);
      const readInner = keyReader(key);
      const readChild =
        col === root
          ? readInner
          : (record: AnyRecord): unknown => {
              const outer = read(record);
              return typeof outer === 'object' && outer ? readInner(outer as AnyRecord) : undefined;
            };
      child.field = readChild;
      expand(child, inner, readChild);
    }
    if (col === root || !shape.hasRecords) return;
    if (!shape.fields.size) {
      col.field = (record: AnyRecord) => (isRecord(read(record)) ? undefined : read(record));
    } else if (shape.hasValues) spanGroup(sets, col, read);
  };

  if (closed) {
    for (const col of leavesOf(root)) {
      if (col.field) continue;
      const read = pathReader(pathOf(col));
      col.field = read;
      if (!col.render && !col.format && holdsRecords(sets, read)) {
        expand(col, shapeOf(sets, read), read);
      }
    }
  } else {
    expand(root, shapeOf(sets), (record) => record);
  }
  for (const col of leavesOf(root)) col.fieldName ??= dottedName(col);
  if (labels) applyLabels(root, labels as Labels);
  if (hasOwnHeaders(draft)) return;
  for (const col of descendantsOf(root)) if (col.label === undefined) col.label = toTitle(col.name);
}

function shapeOf(sets: readonly RecordRows[], read?: (record: AnyRecord) => unknown): Shape {
  const shape = new Shape();
  for (const { rows } of sets) {
    for (const { data } of rows) {
      read ? shape.add(read(data as AnyRecord)) : shape.addFields(data as AnyRecord);
    }
  }
  return shape;
}

/** Goes by the first value that is there, so that a plain column costs one read. */
function holdsRecords(sets: readonly RecordRows[], read: (record: AnyRecord) => unknown): boolean {
  for (const { rows } of sets) {
    for (const { data } of rows) {
      const value = read(data as AnyRecord);
      if (!isMissing(value)) return isRecord(value);
    }
  }
  return false;
}

/** Where a record has a plain value in place of a nested object, the value spans the group. */
function spanGroup(
  sets: readonly RecordRows[],
  col: Line,
  read: (record: AnyRecord) => unknown,
): void {
  for (const { section, rows } of sets) {
    for (const row of rows) {
      const value = read(row.data as AnyRecord);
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
  return headers.length > 0 && leavesOf(root).every((col) => headed.has(col));
}

function applyLabels(root: Line, labels: Labels): void {
  const cols = Array.isArray(labels) ? leavesOf(root) : descendantsOf(root);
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
      if (!names.includes(name)) unknownName('column', name, [root], 'labels');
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
