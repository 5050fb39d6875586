import { addTotalLine, totalLabelOf } from '../draft/total-rows.js';
import type { Grid, Line, Total } from '../grid/grid.js';
import { checkSlots } from '../grid/limits.js';
import { addUniqueLine, leavesOf } from '../grid/lines.js';
import { perList } from '../grid/order.js';
import type { AnyRecord } from '../rules/views.js';
import { Display } from '../values/display.js';
import { type DataOptions, startDraft } from './data-options.js';
import {
  addGroupLines,
  type Grouper,
  type GroupField,
  type Grouping,
  groupRecords,
  setRecordDefaults,
  toGroupers,
} from './groups.js';
import { toRecords } from './list.js';
import { type PivotValue, toMeasure } from './measure.js';
import type { Tally } from './tally.js';

export interface PivotOptions<Row = AnyRecord> extends DataOptions<unknown> {
  rows?: readonly GroupField<Row>[];
  cols?: readonly GroupField<Row>[];
  /** The default is a count of the records. */
  values?: readonly PivotValue<Row>[];
  /** Adds a total row and total columns. */
  totals?: boolean;
  /** Adds a subtotal to each group on both axes. */
  subtotals?: boolean;
}

/** A cross table of records. Totals come from the records, never from the cells. */
export function pivot<Row extends object>(
  data: Iterable<Row>,
  options: PivotOptions<NoInfer<Row>> = {},
): Grid {
  const draft = startDraft('pivot', options, ['rows', 'cols', 'values', 'totals']);
  const { totals, subtotals } = options;
  const records = toRecords(data, 'The data');
  const display = new Display(draft.options);
  const specs = [options.values ?? []].flat();
  const body = draft.section();

  const addTotal = (group: Line): Line =>
    Object.assign(addTotalLine(group), { label: totalLabelOf(group, options) });
  const addAxis = (root: Line, groupers: Grouper[]): Grouping => {
    const grouping = groupRecords(records, groupers);
    const ordered = groupers.map((grouper) => ({ ...grouper, order: grouper.order ?? 'asc' }));
    const lines = addGroupLines(root, grouping.top, ordered, display);
    if (subtotals) lines.filter((line) => line.children).forEach(addTotal);
    return grouping;
  };

  const rowFields = toGroupers(options.rows, 'rows');
  const colFields = toGroupers(options.cols, 'cols');
  const byRow = addAxis(body.rows.root, rowFields);
  const byCol = addAxis(draft.cols.root, colFields);
  if (!rowFields.length && records.length) {
    byRow.top.line = addUniqueLine(body.rows.root, 'total');
    if (colFields.length) byRow.top.line.label = totalLabelOf(body.rows.root, options);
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
  const idsOf = perList((lines) =>
    [...new Set(lines.map((line) => ids.get(line)))].filter((id) => id !== undefined),
  );

  // Each key column holds one column for each measure, or is that column where there is only one.
  const cols: { col: Line; tally: Tally; total: Total }[] = [];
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
      const col = measures.length > 1 || !key.parent ? addUniqueLine(key, name) : key;
      if (col !== key) Object.assign(col, { label, totalOf: key.totalOf });
      if (ids.has(key)) ids.set(col, ids.get(key)!);
      col.format = format;
      col.ordinal = cols.push({ col, tally, total }) - 1;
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
    row.read = (_, col) => values[col.ordinal!];
  }

  setRecordDefaults(draft, rowFields);
  return draft.finish();
}
