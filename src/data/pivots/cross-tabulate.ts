import { checkSlots } from '../../core/base/limits.js';
import { checkChoice } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col, Line, Row } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import { Display } from '../../core/values/display.js';
import { addGroupLines, setRecordDefaults } from '../../features/records/group-lines.js';
import type { Grouping } from '../../features/records/groups.js';
import { addTotalLine, totalLabelOf } from '../../features/totals/total-rows.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import { CrossTable } from './cross-table.js';
import type { PivotField } from './keys.js';
import type { Measure, PivotValue } from './measure.js';

export interface PivotOptions<Item = AnyRecord> extends DataOptions<unknown> {
  rows?: readonly PivotField<Item>[];
  cols?: readonly PivotField<Item>[];
  /** The default is a count of the records. */
  values?: readonly PivotValue<Item>[];
  /** The axis on which several values stand side by side. The default is `cols`. */
  valuesOn?: 'rows' | 'cols';
  /** Adds a total row and total columns. */
  totals?: boolean;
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
  options: Omit<PivotOptions, 'rows' | 'cols' | 'values'>,
  readInput: (display: Display) => PivotInput,
): Grid {
  const draft = startDraft(caller, options, {
    rows: '',
    cols: '',
    values: '',
    valuesOn: '',
    totals: 'boolean',
  });
  const { totals, subtotals, valuesOn = 'cols' } = options;
  checkChoice('valuesOn', valuesOn, ['rows', 'cols']);
  const display = new Display(draft.options);
  const { records, axes, measures } = readInput(display);
  const [byRow, byCol] = axes;
  const [rowFields, colFields] = [byRow.groupers, byCol.groupers];
  // Lines take far more memory than groups, so this is checked before they are made.
  checkSlots(byRow.leaves.length, byCol.leaves.length * measures.length);

  const addTotal = <L extends Line>(group: L): L =>
    Object.assign(addTotalLine(group), { label: totalLabelOf(group, options) });
  const addAxis = <L extends Line>(root: L, { groupers, top }: Grouping): void => {
    const lines = addGroupLines(root, top, groupers, display);
    if (subtotals) lines.filter((line) => line.children).forEach(addTotal);
  };
  const body = draft.section();
  const onRows = valuesOn === 'rows';
  addAxis<Row>(body.rows.root, byRow);
  addAxis<Col>(draft.cols.root, byCol);
  // An axis without fields has one line for all records, unless the values give it lines.
  const addSingleLine = (root: Line, { top }: Grouping, isLabelled: boolean): void => {
    const label = isLabelled ? totalLabelOf(root, options) : undefined;
    top.line = Object.assign(addUniqueLine(root, 'total'), { label });
  };
  if (!onRows && !rowFields.length && records.length)
    addSingleLine(body.rows.root, byRow, colFields.length > 0);
  if (onRows && !colFields.length) addSingleLine(draft.cols.root, byCol, true);
  if (totals && colFields.length) addTotal<Col>(draft.cols.root);
  const foot = totals && rowFields.length && records.length ? draft.section('foot') : undefined;
  if (foot) addTotal<Row>(foot.rows.root);

  const crossTable = new CrossTable(records, byRow, byCol, measures, display.locale);
  const sections = foot ? [body, foot] : [body];
  if (!onRows)
    crossTable.addValues(colFields.length ? leavesOf<Col>(draft.cols.root) : [draft.cols.root]);
  else if (records.length || rowFields.length) {
    crossTable.addValues(
      rowFields.length
        ? sections.flatMap(({ rows }) => leavesOf<Row>(rows.root))
        : [body.rows.root],
    );
  }
  for (const section of sections) crossTable.fill(section, leavesOf<Col>(draft.cols.root));
  setRecordDefaults(draft, rowFields);
  return draft.finish();
}
