import type { Draft } from '../draft/draft.js';
import { fieldReader, type Reader } from '../draft/field.js';
import type { ColSpec, Field, Stripes } from '../draft/options.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { type Attributes, toRecordAttributes } from '../grid/attributes.js';
import { fail, locate, quote } from '../grid/errors.js';
import type { Line } from '../grid/grid.js';
import { checkSlots } from '../grid/limits.js';
import { addLine, addUniqueLine, leavesOf } from '../grid/lines.js';
import type { AnyRecord } from '../rules/views.js';
import { Display } from '../values/display.js';
import { identityOf, isMissing } from '../values/scalar.js';
import {
  addGroupLines,
  type GroupField,
  groupRecords,
  setRecordDefaults,
  toGroupers,
} from './groups.js';
import { toRecords } from './list.js';
import { addRecordColumns, type Labels } from './record-columns.js';
import { addRowHeaders, type RowHeaders } from './row-headers.js';

/** How the records of one section become rows. */
export interface RecordRowOptions<Row = AnyRecord, Content = unknown, Tr = Attributes> {
  /** Names each row, so that it keeps its DOM when it moves. The default is its index. */
  rowKey?: Field<Row, string | number | bigint | Date>;
  /** Makes row groups with a spanning label, in order of first mention. */
  groupBy?: GroupField<Row, Content> | readonly GroupField<Row, Content>[];
  rowHeaders?: RowHeaders<Row, Content>;
  stripes?: Stripes;
  /** Attributes and handlers for the `<tr>` of each record. */
  rowProps?: (record: Row, index: number) => Tr | null | undefined | false;
}

/** Which fields of the records become columns. */
export interface RecordColOptions<Row = AnyRecord, Content = unknown> {
  /** Filters and orders the columns. The default is every field of every record. */
  cols?: readonly ColSpec<Row, Content>[];
  /** The default labels are made from the keys: `unit_price` gives "Unit price". */
  labels?: Labels<Content>;
}

export const RECORD_ROW_OPTIONS: readonly string[] = [
  'rowKey',
  'groupBy',
  'rowHeaders',
  'stripes',
  'rowProps',
];

export const readField = (row: Line, col: Line): unknown =>
  col.field?.(row.data as never, row.ordinal!);

/** Adds one row for each record. Cells are read from the records when they are laid out. */
export function addRecords(
  draft: Draft,
  section: SectionDraft,
  data: unknown,
  options: RecordRowOptions<never> & Pick<RecordColOptions, 'labels'>,
): void {
  const records = toRecords(data, 'The data');
  checkSlots(
    records.length,
    leavesOf(draft.cols.root).length || Object.keys(records[0] ?? {}).length,
  );
  const { sets, grouped } = draft.records;
  if (!sets.length) draft.steps.push(() => addRecordColumns(draft));

  const groupers = toGroupers(options.groupBy, 'groupBy');
  const { top, leaves, ids } = groupRecords(records, groupers);
  const lines = addGroupLines(section.rows.root, top, groupers, new Display(draft.options));
  for (const line of lines) section.groups.push(line);
  for (const { field } of groupers) grouped.add(field);

  const readKey = options.rowKey === undefined ? undefined : fieldReader(options.rowKey, 'rowKey');
  const rowProps = options.rowProps && toRecordAttributes(options.rowProps, 'rowProps');
  const rows = records.map((record, index) => {
    const parent = leaves[ids[index]!]!.line!;
    const ordinal = section.dataRows.length;
    const row = readKey
      ? addKeyedRow(section, parent, readKey, record, index)
      : addUniqueLine(parent, `${ordinal}`);
    row.data = record;
    row.read = readField;
    row.ordinal = ordinal;
    if (rowProps) row.recordAttrs = rowProps;
    section.dataRows.push(row);
    return row;
  });

  sets.push({ section, rows });
  draft.records.labels ??= options.labels;
  setRecordDefaults(draft, groupers);
  addRowHeaders(draft, section, options.rowHeaders);
}

function addKeyedRow(
  section: SectionDraft,
  parent: Line,
  readKey: Reader,
  record: never,
  index: number,
): Line {
  let key: unknown;
  try {
    key = readKey(record, index);
  } catch (error) {
    throw locate(error, `the rowKey of record ${index}`);
  }
  if (isMissing(key) && key !== '') {
    fail(
      'invalid-value',
      `The rowKey of record ${index} in ${section.place} is ${quote(key)}. Use a field that every record has.`,
    );
  }
  const name = `${identityOf(key)}`;
  const twin = parent.children?.get(name);
  return twin
    ? section.rows.duplicate(twin, `Record ${index} repeats a rowKey; use a unique field.`)
    : addLine(parent, name);
}
