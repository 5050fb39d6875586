import { checkSlots } from '../../base/limits.js';
import { toRecords } from '../../base/list.js';
import { addTotalLine, totalLabelOf } from '../../draft/total-rows.js';
import type { Grid } from '../../grid/grid.js';
import { addUniqueLine } from '../../grid/grow.js';
import { leavesOf } from '../../grid/lines.js';
import { perList, toArray } from '../../grid/lists.js';
import type { Col, Line, List, Row, Source, Total, Writable } from '../../grid/model.js';
import type { GroupField } from '../../options/records.js';
import type { AnyRecord } from '../../rules/views.js';
import { Display } from '../../values/display.js';
import type { Grouper, Grouping } from '../groups.js';
import { addGroupLines, groupRecords, setRecordDefaults, toGroupers } from '../groups.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import { type PivotValue, toMeasure } from './measure.js';
import type { Tally } from './tally.js';

export interface PivotOptions<Item = AnyRecord> extends DataOptions<unknown> {
  rows?: readonly GroupField<Item>[];
  cols?: readonly GroupField<Item>[];
  /** The default is a count of the records. */
  values?: readonly PivotValue<Item>[];
  /** Adds a total row and total columns. */
  totals?: boolean;
  /** Adds a subtotal to each group on both axes. */
  subtotals?: boolean;
}

/** A cross table of records. Totals come from the records, never from the cells. */
export function pivot<Item extends object>(
  data: Iterable<Item>,
  options: PivotOptions<NoInfer<Item>> = {},
): Grid {
  const draft = startDraft('pivot', options, { rows: '', cols: '', values: '', totals: '' });
  const { totals, subtotals } = options;
  const records = toRecords(data, 'The data');
  const display = new Display(draft.options);
  const specs = [options.values ?? []].flat();
  const body = draft.section();

  const addTotal = <L extends Line>(group: L): L =>
    Object.assign(addTotalLine(group), { label: totalLabelOf(group, options) });
  const addAxis = (root: Line, groupers: Grouper[], grouping: Grouping): void => {
    const ordered = groupers.map((grouper) => ({ ...grouper, order: grouper.order ?? 'asc' }));
    const lines = addGroupLines(root, grouping.top, ordered, display);
    if (subtotals) lines.filter((line) => line.children).forEach(addTotal);
  };

  const rowFields = toGroupers(options.rows, 'rows', records);
  const colFields = toGroupers(options.cols, 'cols', records);
  const byRow = groupRecords(records, rowFields);
  const byCol = groupRecords(records, colFields);
  // Lines take far more memory than groups, so this is checked before and after they are made.
  checkSlots(byRow.leaves.length, byCol.leaves.length);
  addAxis(body.rows.root, rowFields, byRow);
  addAxis(draft.cols.root, colFields, byCol);
  if (!rowFields.length && records.length) {
    const only = addUniqueLine<Row>(body.rows.root, 'total');
    if (colFields.length) only.label = totalLabelOf(body.rows.root, options);
    byRow.top.line = only;
  }
  if (totals && colFields.length) addTotal(draft.cols.root);
  const rows = leavesOf(body.rows.root);
  const keyCols = colFields.length ? leavesOf(draft.cols.root) : [draft.cols.root];
  checkSlots(rows.length, keyCols.length * (specs.length || 1));

  const width = byCol.leaves.length;
  const bucketAt = (row: number, col: number): number => row * width + col;
  const buckets = {
    records,
    count: byRow.leaves.length * width,
    of: (index: number) => bucketAt(byRow.ids[index]!, byCol.ids[index]!),
  };
  const measures = (specs.length ? specs : [{}]).map((spec) =>
    toMeasure(spec, buckets, display.locale),
  );
  // The group of each line that is not a total.
  const ids = new Map([...byRow.leaves, ...byCol.leaves].map(({ line, id }) => [line, id]));
  // The columns of several measures share a group, which must count once.
  const idsOf = perList((lines: List<Line>) =>
    [...new Set(toArray(lines).map((line) => ids.get(line)))].filter((id) => id !== undefined),
  );

  // Each key column holds one column for each measure, or is that column where there is only one.
  const cols: { col: Col; tally: Tally; total: Total }[] = [];
  for (const { name, label, format, tally } of measures) {
    const total: Total = {
      fromRecords(inRows, inCols) {
        const colIds = idsOf(inCols);
        const found: number[] = [];
        for (const row of idsOf(inRows)) for (const col of colIds) found.push(bucketAt(row, col));
        return tally.result(found);
      },
    };
    for (const key of keyCols) {
      const col: Writable<Col> =
        measures.length > 1 || !key.parent ? addUniqueLine(key, name) : key;
      if (col !== key) Object.assign(col, { label, totalOf: key.totalOf });
      if (ids.has(key)) ids.set(col, ids.get(key)!);
      col.format = format;
      col.listIndex = cols.push({ col, tally, total }) - 1;
    }
  }

  const foot = totals && rowFields.length && records.length ? draft.section('foot') : undefined;
  for (const row of foot ? [...rows, addTotal(foot.rows.root)] : rows) {
    const { cells } = row.parent === foot?.rows.root ? foot! : body;
    const rowId = ids.get(row)!;
    const values = cols.map(({ col, tally, total }) => {
      if (!row.totalOf && !col.totalOf) return tally.result([bucketAt(rowId, ids.get(col)!)]);
      cells.push({ row, col, total });
      return undefined;
    });
    Object.assign(row, { source: { read: (_, col) => values[col.listIndex!] } satisfies Source });
  }

  setRecordDefaults(draft, rowFields);
  return draft.finish();
}
