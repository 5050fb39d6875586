import type { SectionDraft } from '../../core/draft/section-draft.js';
import type { Grid, Settings } from '../../core/grid/grid.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import type { Cell, Col, Line, Row, Writable } from '../../core/grid/model.js';
import type { LabelOf } from '../../core/layout/arrangement.js';
import { ownLabel } from '../../core/layout/arrangement.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { isCount } from '../../core/values/aggregate.js';

export interface TotalsOptions<Content = unknown> {
  /** The default is "Total". */
  totalLabel?: Content;
  /** The default is "Subtotal". */
  subtotalLabel?: Content;
  /** Whether each row group gets a subtotal. */
  subtotals?: boolean;
}

/** Adds the line that totals a group, or the whole axis. */
export function addTotalLine<L extends Line>(group: L): L & Writable<L> {
  return Object.assign(addUniqueLine(group, group.parent ? 'subtotal' : 'total'), {
    totalOf: group,
  });
}

export function totalLabelOf(group: Line, options: TotalsOptions): unknown {
  const { totalLabel = 'Total', subtotalLabel = 'Subtotal' } = options;
  return group.parent ? subtotalLabel : totalLabel;
}

/** The cell that shows a column's `total` in a row. */
export const totalCell = (row: Row, col: Col): Cell => ({
  row,
  col,
  header: false,
  format: isCount(col.total!.aggregate) ? null : undefined,
  total: col.total,
});

/** Adds the foot row and the subtotals that columns with `total` ask for. */
export function addTotalRows(
  sections: readonly SectionDraft[],
  foot: SectionDraft,
  cols: readonly Writable<Col>[],
  aggregates: ReadonlyMap<Col, Aggregate>,
  options: Partial<Settings>,
): void {
  const totalled = cols.filter((col) => aggregates.has(col) || col.compute);
  const leading = cols.indexOf(totalled[0]!);
  for (const col of cols.slice(0, leading)) col.holdsTotalLabels = true;
  for (const col of totalled) {
    const aggregate = aggregates.get(col);
    col.total = aggregate ? { aggregate } : { compute: col.compute, mayBeUnknown: true };
    col.holdsAmounts = typeof aggregate !== 'function' && !isCount(aggregate) && !col.compare;
  }

  const addRow = (section: SectionDraft, group: Row, inStub: boolean): void => {
    const row: Writable<Row> = addTotalLine(group);
    const label = totalLabelOf(group, options);
    if (inStub || !leading || (options.outline && group.parent)) {
      row.label = label;
    } else {
      row.totals = { stubLabel: label };
      const span = { colSpan: leading };
      section.cells.push({ row, col: cols[0]!, content: label, header: true, options: span });
    }
    for (const col of totalled) section.cells.push(totalCell(row, col));
  };

  const { subtotals = true } = options;
  const grouped = sections.filter((section) => section.groups.length);
  for (const section of subtotals ? grouped : []) {
    // The label of an outer subtotal stands beside the inner groups, which it sums.
    const outer = new Set(section.groups.map((group) => group.parent));
    for (const group of section.groups) addRow(section, group, outer.has(group));
  }
  addRow(foot, foot.rows.root, grouped.length > 0);
}

const anyLabel: LabelOf = (line) => line.label ?? line.totals?.stubLabel;

/** Gives the reader of row labels. A total's label moves to the stub if its columns are not shown. */
export const rowLabelsOf = (grid: Grid): LabelOf =>
  grid.cols.shown.some((col) => col.holdsTotalLabels) ? ownLabel : anyLabel;
