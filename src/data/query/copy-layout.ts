import type { Attributes } from '../../core/base/attributes.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Row, Section } from '../../core/grid/model.js';
import { colgroupsOf } from '../../core/layout/colgroups.js';
import { arrangementOf } from '../../core/layout/lay-out.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { RowLayout } from '../../core/layout/rows.js';
import { MARKS } from '../../core/passes/marks.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';

/** Leaves out the stripes and the attributes of spans and scope, which a copy gets from its own layout. */
class CopyLayout extends RowLayout {
  readonly #isTransposed: boolean;

  constructor(plan: Plan, section: Section, rows: readonly Row[], isTransposed: boolean) {
    super(plan, section, rows, 0);
    this.#isTransposed = isTransposed;
    this.startBody(0, rows.length, true);
  }

  protected override stripeOf(): number {
    return -1;
  }

  /** A copy merges by itself, unless its columns become rows. */
  protected override merges(): boolean {
    return this.#isTransposed && super.merges();
  }

  protected override attrsOf({ attrs }: Box): Attributes | undefined {
    return attrs;
  }
}

/** Lays out a grid's own cells, without labels or headings, in one part for each section. */
export function layOutForCopy(grid: Grid, isTransposed: boolean): Plan {
  const options = { marks: MARKS };
  const sheet = sheetOf(grid);
  const arrangement = arrangementOf(grid, options);
  function* rowsOf(section: Section): Iterable<PlanRow> {
    const own = section.rows.shown.slice().filter(({ role }) => role !== 'heading');
    const rows = arrangement.attach?.(own, sheet) ?? own;
    const layout = new CopyLayout(plan, section, rows, isTransposed);
    for (const [y, row] of rows.entries()) yield layout.row(row, y);
  }
  const plan: Plan = {
    sheet,
    arrangement,
    options,
    stub: 0,
    colgroups: colgroupsOf(grid, 0, new Set()).spans,
    used: new Set(),
    preamble: [],
    sections: grid.sections.map((section, position) => ({
      section,
      position,
      tag: `t${section.type}`,
      key: `${position}`,
      attrs: sheet.cascade?.section(section, section.attrs) ?? section.attrs,
      rows: rowsOf(section),
    })),
    attrs: sheet.cascade?.table(grid.settings.attrs) ?? grid.settings.attrs,
  };
  return plan;
}
