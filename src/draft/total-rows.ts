import type { Line } from '../grid/grid.js';
import { addUniqueLine } from '../grid/lines.js';
import { isCount } from '../values/aggregate.js';
import type { Draft } from './draft.js';
import type { TableOptions } from './options.js';
import type { SectionDraft } from './section-draft.js';

/** Adds the line that totals a group, or the whole axis. */
export function addTotalLine(group: Line): Line {
  const line = addUniqueLine(group, group.parent ? 'subtotal' : 'total');
  line.totalOf = group;
  return line;
}

export function totalLabelOf(group: Line, options: TableOptions): unknown {
  const { totalLabel = 'Total', subtotalLabel = 'Subtotal' } = options;
  return group.parent ? subtotalLabel : totalLabel;
}

/** Adds the foot row and the subtotals that columns with `total` ask for. */
export function addTotalRows(draft: Draft, cols: readonly Line[]): void {
  const { aggregates } = draft.cols;
  const leading = cols.findIndex((col) => aggregates.has(col));
  if (leading < 0) return;
  const totalled = cols.flatMap((col) => {
    const aggregate = aggregates.get(col);
    return aggregate
      ? { col, format: isCount(aggregate) ? null : undefined, total: { aggregate } }
      : [];
  });

  const addRow = (section: SectionDraft, group: Line, inStub: boolean): void => {
    const row = addTotalLine(group);
    const label = totalLabelOf(group, draft.options);
    if (inStub || !leading) {
      row.label = label;
    } else {
      const reach = { openEnd: false, rowSpan: undefined, colSpan: leading };
      section.cells.push({ row, col: cols[0]!, content: label, header: true, reach });
    }
    for (const { col, format, total } of totalled) {
      section.cells.push({ row, col, header: false, format, total });
    }
  };

  const { subtotals = true } = draft.options;
  const grouped = draft.sections.filter((section) => section.groups.length);
  for (const section of subtotals ? grouped : []) {
    // The label of an outer subtotal stands beside the inner groups, which it sums.
    const outer = new Set(section.groups.map((group) => group.parent));
    for (const group of section.groups) addRow(section, group, outer.has(group));
  }
  const foot = draft.section('foot');
  addRow(foot, foot.rows.root, grouped.length > 0);
}
