import { fail } from '../../core/base/errors.js';
import { checkSlots } from '../../core/base/limits.js';
import { checkChoice } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { Display } from '../../core/values/display.js';
import { setRecordDefaults } from '../../features/records/group-lines.js';
import type { Grouping } from '../../features/records/groups.js';
import type { AxisChoice } from '../axis-choice.js';
import { readAxisChoice } from '../axis-choice.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import { CrossTable } from './cross-table.js';
import type { PivotField, PivotGrouper } from './fields.js';
import type { Measure, PivotValue } from './measure.js';
import { PivotAxis } from './pivot-axis.js';

/** `Values` are the names of the values, and `Keys` the keys that calculated lines are known to have. */
export interface PivotOptions<
  Item = AnyRecord,
  Values extends string = string,
  Keys extends string = never,
> extends Omit<DataOptions<AnyRecord extends Item ? unknown : Item>, 'rollUp'> {
  rows?: readonly PivotField<Item, Keys>[];
  cols?: readonly PivotField<Item, Keys>[];
  /** The default is a count of the records. */
  values?: readonly PivotValue<Item, Values>[];
  /** The axis on which several values stand side by side. The default is `cols`. */
  valuesOn?: 'rows' | 'cols';
  /** Adds a total row and total columns. `{ row: true }` or `{ col: true }` adds only one of them. */
  totals?: AxisChoice;
  /** Adds a subtotal to each group on both axes. */
  subtotals?: boolean;
}

/** The input of a pivot, whether it came from records or from aggregates. */
export interface PivotInput {
  readonly records: readonly unknown[];
  readonly axes: readonly [rows: Grouping, cols: Grouping];
  readonly measures: readonly Measure[];
}

/** Validates the options, and builds the lines and cells for the input that `readInput` returns. */
export function crossTabulate(
  caller: string,
  options: Omit<PivotOptions, 'rows' | 'cols' | 'values' | 'rules'>,
  readInput: (display: Display) => PivotInput,
): Grid {
  const draft = startDraft(caller, options, {
    rows: '',
    cols: '',
    values: '',
    valuesOn: '',
    totals: 'boolean or object',
  });
  if (draft.options.rollUp) {
    fail(
      'invalid-option',
      `rollUp is no option of ${caller}. A field with a tree rolls up by itself.`,
    );
  }
  const { valuesOn = 'cols' } = options;
  const totals = readAxisChoice(options.totals, 'totals');
  checkChoice('valuesOn', valuesOn, ['rows', 'cols']);
  const display = new Display(draft.options);
  const { records, axes, measures } = readInput(display);
  const [byRow, byCol] = axes;
  const [rowFields, colFields] = [byRow.groupers, byCol.groupers];
  // Lines take far more memory than groups, so this is checked before they are made.
  checkSlots(
    byRow.leaves.length,
    byCol.leaves.length * measures.filter(({ hidden }) => !hidden).length,
  );

  const body = draft.section();
  const rows = new PivotAxis(body.rows.root, byRow, 0, display);
  const cols = new PivotAxis(draft.cols.root, byCol, rowFields.length, display);
  const onRows = valuesOn === 'rows';
  // An axis without fields has one line for all records, unless the values give it lines.
  if (!onRows && !rowFields.length && records.length) rows.addSingleLine(colFields.length > 0);
  if (onRows && !colFields.length) cols.addSingleLine(true);
  if (totals.col && colFields.length) cols.addTotal(draft.cols.root);
  const foot = totals.row && rowFields.length && records.length ? draft.section('foot') : undefined;
  if (foot) rows.addTotal(foot.rows.root);

  const crossTable = new CrossTable(records, rows, cols, measures, display.locale);
  const { shownMeasures } = crossTable;
  const sections = foot ? [body, foot] : [body];
  if (!onRows) cols.addMeasures(draft.cols.root, shownMeasures);
  else if (records.length || rowFields.length) {
    for (const section of sections) rows.addMeasures(section.rows.root, shownMeasures);
  }
  for (const measure of records.length ? shownMeasures : []) {
    for (const axis of [rows, cols]) axis.placeSeries(measure);
  }
  const leaves = leavesOf<Col>(draft.cols.root);
  crossTable.configureColumns(leaves);
  for (const section of sections) crossTable.fill(section, leaves);
  // The siblings in a tree are both groups and leaves, and a sort that moved only the leaves would look wrong.
  if (rowFields.some(({ hierarchy }: PivotGrouper) => hierarchy)) draft.options.sortGroups ??= true;
  setRecordDefaults(draft, rowFields);
  return draft.finish();
}
