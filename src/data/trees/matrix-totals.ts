import { fail } from '../../core/base/errors.js';
import { pickOptions } from '../../core/base/options.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { descendantsOf, leavesOf } from '../../core/grid/lines.js';
import type { Col, Line, Row, Total } from '../../core/grid/model.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { checkAggregate, isCount } from '../../core/values/aggregate.js';
import { isMissing, isNumeric, toScalar } from '../../core/values/value.js';
import { ownValuesOf } from '../../features/roll-up/nested-rows.js';
import type { TotalsSheet } from '../../features/totals/slot-range.js';
import { aggregateRange, rangeOfTotal } from '../../features/totals/slot-range.js';
import { addTotalLine, totalLabelOf } from '../../features/totals/total-rows.js';
import type { AxisChoice } from '../axis-choice.js';
import { readAxisChoice } from '../axis-choice.js';

interface MatrixTotalsOptions {
  rollUp?: AxisChoice;
  total?: Aggregate;
}

/** Adds the subtotals of a matrix whose values are in the draft. */
export function rollUpMatrix(draft: Draft, body: SectionDraft, given: MatrixTotalsOptions): void {
  const options = pickOptions<MatrixTotalsOptions>(
    given,
    { rollUp: 'boolean or object', total: '' },
    'matrix',
  );
  const axes = readAxisChoice(options.rollUp ?? draft.options.subtotals, 'rollUp');
  const aggregate = options.total || 'sum';
  checkAggregate(aggregate, 'the total of matrix');
  if (!axes.row && !axes.col) {
    if (options.total && options.rollUp === undefined)
      fail('invalid-option', 'The total of matrix needs rollUp beside it.');
    return;
  }
  // Unlike `rollUp`, `subtotals` applies only where there is something to total.
  if (!options.rollUp && !options.total && holdsText(draft, body)) return;
  // With `rollUp`, a value on an inner node is that node's own amount. Otherwise it spans the node's leaves.
  for (const cell of options.rollUp ? body.cells : []) {
    if (axes.row && cell.row.parent && cell.row.children) cell.row = ownValuesOf(cell.row);
    if (axes.col && cell.col.parent && cell.col.children) cell.col = ownValuesOf(cell.col);
  }
  const addSubtotals = (root: Line): void => {
    for (const group of descendantsOf(root).filter(({ children }) => children)) {
      addTotalLine(group).label = totalLabelOf(group, draft.options);
    }
  };
  if (axes.row) addSubtotals(body.rows.root);
  if (axes.col) addSubtotals(draft.cols.root);

  const total: Total = {
    compute: (sheet: TotalsSheet, row, col) =>
      aggregateRange(sheet, rangeOfTotal(sheet, row, col), aggregate),
  };
  const format = isCount(aggregate) ? null : undefined;
  const cols = leavesOf<Col>(draft.cols.root);
  for (const row of leavesOf<Row>(body.rows.root)) {
    for (const col of cols) {
      if (row.totalOf || col.totalOf) body.cells.push({ row, col, format, total, settle: isFree });
    }
  }
}

function holdsText(draft: Draft, body: SectionDraft): boolean {
  const isText = (value: unknown): boolean => !isMissing(value) && !isNumeric(toScalar(value));
  const cols = leavesOf<Col>(draft.cols.root);
  return (
    body.cells.some(({ value }) => isText(value)) ||
    leavesOf<Row>(body.rows.root).some((row) =>
      cols.some((col) => isText(row.source?.read(row, col))),
    )
  );
}

const isFree = ({ row, col }: { row: Row; col: Col }): boolean =>
  row.slots?.[col.index] === undefined;
