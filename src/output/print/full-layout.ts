import type { Attributes } from '../../core/base/attributes.js';
import type { Grid } from '../../core/grid/grid.js';
import { withSettings } from '../../core/grid/grid.js';
import type { Box, Plan, PlanRow, PlanSection } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import { countHeaderColumns } from '../../features/theme/sample.js';

// Pages are cut from one layout of the whole table. So totals, rules, stripes, merges and note
// numbers are consistent across pages, and no feature has to know about pages.

/** A `<td>` or `<th>` of the whole table. */
export interface FullCell {
  readonly box: Box;
  readonly content: unknown;
  /** The row that the cell starts in, and the cell's index among that row's boxes. */
  readonly from: FullRow;
  readonly index: number;
}

export interface FullRow {
  readonly laid: PlanRow;
  readonly part: PlanSection;
  /** The cell that covers each column. */
  readonly cells: readonly FullCell[];
}

export interface FullLayout {
  readonly plan: Plan;
  readonly head: readonly FullRow[];
  /** The rows that are split across pages: those of the bodies and of the foot. */
  readonly rows: readonly FullRow[];
  readonly notes: readonly FullRow[];
  readonly width: number;
  /** How many of the first columns are on every page. */
  readonly stub: number;
}

/** The grid without scrolling and sticky parts, which only make sense on a screen. */
export function forPaper(grid: Grid): Grid {
  const { attrs } = grid.settings;
  const className =
    attrs?.className && `${attrs.className}`.replace(/(^|\s)spanwise-sticky-\S+/g, '').trim();
  return withSettings(grid, { scroll: false, attrs: { ...attrs, className } });
}

export function layOutInFull(grid: Grid, repeatCols: number | undefined): FullLayout {
  const plan = planTable(forPaper(grid));
  const width = plan.stub + plan.sheet.grid.cols.shown.length;
  const [head, rows, notes]: [FullRow[], FullRow[], FullRow[]] = [[], [], []];
  for (const part of plan.sections) {
    let above: readonly FullCell[] = [];
    for (const laid of part.rows) {
      // The slots that a row has no box for are covered from above.
      const cells = above.slice();
      const from = { laid, part, cells };
      laid.boxes.forEach((box, index) => {
        const cell = { box, content: laid.contents[index], from, index };
        for (let x = box.x; x < box.x + box.colSpan; x++) cells[x] = cell;
      });
      (laid.row.role === 'note' ? notes : part.tag === 'thead' ? head : rows).push(from);
      above = cells;
    }
  }
  const stub = Math.min(plan.stub + (repeatCols ?? countLabelColumns(plan)), width);
  return { plan, head, rows, notes, width, stub };
}

/** Counts the leading columns that identify a row: row headers, merged values, and the names in a tree. */
function countLabelColumns({ sheet }: Plan): number {
  const { cols, settings } = sheet.grid;
  const least = Math.max(countHeaderColumns(sheet), settings.isTree ? 1 : 0);
  const count = cols.shown.findIndex((col, x) => x >= least && !col.header && !col.merge);
  return count < 0 ? least : count;
}

export const idsIn = (list: unknown): string[] => `${list ?? ''}`.match(/\S+/g) ?? [];

/** The ids in `aria-describedby`, which include those of the element's notes. */
export const describedByIds = (attrs: Attributes | undefined): string[] =>
  attrs?.['aria-describedby'] ? idsIn(attrs['aria-describedby']) : [];

/** The id that a note's marks refer to. A source note has none. */
export const idOfNote = ({ cells }: FullRow): string | undefined =>
  cells[0]?.box.attrs?.id as string | undefined;
