import type { Stripes } from '../draft/options.js';
import { createCell } from '../draft/section-draft.js';
import type { Grid, Line, Total } from '../grid/grid.js';
import { checkSlots } from '../grid/limits.js';
import { addUniqueLine, leavesOf } from '../grid/lines.js';
import { remember } from '../grid/remember.js';
import type { AnyRecord } from '../rules/views.js';
import { Display } from '../values/display.js';
import { type DataOptions, startDraft } from './data-options.js';
import {
  addGroupLines,
  cornerOf,
  type Grouper,
  type GroupField,
  groupRecords,
  toGroupers,
} from './groups.js';
import { toRecords } from './list.js';
import { type Measure, type PivotValue, toMeasure } from './measure.js';

export interface PivotOptions<Row = AnyRecord> extends DataOptions<unknown> {
  rows?: readonly GroupField<Row>[];
  cols?: readonly GroupField<Row>[];
  /** The default is a count of the records. */
  values?: readonly PivotValue<Row>[];
  /** Adds a total row and total columns. */
  totals?: boolean;
  /** Adds a subtotal to each group on both axes. */
  subtotals?: boolean;
  stripes?: Stripes;
}

/** A cross table of records. Totals come from the records, never from the cells. */
export function pivot<Row extends object>(
  data: Iterable<Row>,
  options: PivotOptions<NoInfer<Row>> = {},
): Grid {
  const draft = startDraft('pivot', options, ['rows', 'cols', 'values', 'totals', 'stripes']);
  const { totals, subtotals, totalLabel = 'Total', subtotalLabel = 'Subtotal' } = options;
  const records = toRecords(data, 'The data');
  const display = new Display(draft.options);
  const specs = [options.values ?? []].flat();
  const measures = (specs.length ? specs : [{}]).map((spec) =>
    toMeasure(spec, records, display.locale),
  );
  const body = draft.section();
  body.addStripes(options.stripes);

  const addTotal = (group: Line): Line =>
    Object.assign(addUniqueLine(group, group.parent ? 'subtotal' : 'total'), {
      label: group.parent ? subtotalLabel : totalLabel,
      totalOf: group,
    });
  /** Builds an axis, and gives the line of each record. */
  const addAxis = (root: Line, groupers: Grouper[]): Line[] => {
    const { top, groups } = groupRecords(records, groupers);
    const ordered = groupers.map((grouper) => ({ ...grouper, order: grouper.order ?? 'asc' }));
    const lines = addGroupLines(root, top, ordered, display);
    if (subtotals) lines.filter((line) => line.children).forEach(addTotal);
    return groups.map(({ line }) => line!);
  };

  const rowFields = toGroupers(options.rows, 'rows');
  const colFields = toGroupers(options.cols, 'cols');
  const rowOf = addAxis(body.rows.root, rowFields);
  const colOf = addAxis(draft.cols.root, colFields);
  if (!rowFields.length && records.length) {
    rowOf.fill(
      Object.assign(addUniqueLine(body.rows.root, 'total'), {
        label: colFields.length ? totalLabel : undefined,
      }),
    );
  }
  if (totals && colFields.length) addTotal(draft.cols.root);
  const rows = leavesOf(body.rows.root);
  const keyCols = colFields.length ? leavesOf(draft.cols.root) : [draft.cols.root];
  checkSlots(rows.length, keyCols.length * measures.length);

  const buckets = new Map<Line, Map<Line, number[]>>();
  records.forEach((_, index) => {
    const inRow = remember(buckets, rowOf[index]!, newMap);
    remember(inRow, colOf[index]!, newList).push(index);
  });

  // Each key column holds one column for each measure, or is that column where there is only one.
  const cols = new Map<Line, { key: Line; measure: Measure }>();
  for (const key of keyCols) {
    for (const measure of measures) {
      const col = measures.length > 1 || !key.parent ? addUniqueLine(key, measure.name) : key;
      if (col !== key) Object.assign(col, { label: measure.label, totalOf: key.totalOf });
      col.format = measure.format;
      cols.set(col, { key, measure });
    }
  }

  const totalsOf = new Map(
    measures.map((measure): [Measure, Total] => [
      measure,
      {
        aggregate: undefined,
        fromRecords(inRows, inCols) {
          const keys = [...new Set(inCols.map((col) => cols.get(col)!.key))];
          return measure.of(inRows.flatMap((row) => keys.map((key) => buckets.get(row)?.get(key))));
        },
      },
    ]),
  );
  const foot = totals && rowFields.length && records.length ? draft.section('foot') : undefined;
  for (const row of foot ? [...rows, addTotal(foot.rows.root)] : rows) {
    const section = row.parent === foot?.rows.root ? foot! : body;
    const values = new Map<Line, unknown>();
    for (const [col, { key, measure }] of cols) {
      if (row.totalOf || col.totalOf)
        section.cells.push({ ...createCell(row, col), total: totalsOf.get(measure) });
      else values.set(col, measure.of([buckets.get(row)?.get(key)]));
    }
    row.read = (_, col) => values.get(col);
  }

  if (draft.options.corner === undefined) draft.options.corner = cornerOf(rowFields);
  if (draft.options.empty === undefined) draft.options.empty = 'No data';
  return draft.finish();
}

const newMap = (): Map<Line, number[]> => new Map();
const newList = (): number[] => [];
