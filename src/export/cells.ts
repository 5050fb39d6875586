import { type Format, type Grid, type GridSource, toGrid } from '../grid/grid.js';
import { valueIn } from '../layout/layout.js';
import { planTable } from '../layout/plan.js';
import type { Plan } from '../layout/types.js';
import { toScalar } from '../values/scalar.js';

export interface ExportCell {
  readonly x: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  readonly header: boolean;
  /** A primitive or a Date. */
  readonly value: unknown;
  readonly content: unknown;
  readonly format: Format | null | undefined;
}

export interface ExportRow {
  readonly inHead: boolean;
  readonly isTotal: boolean;
  /** The cells that start in this row. */
  readonly cells: readonly ExportCell[];
}

/** A table laid out for a file, which has no use for the empty message or for header ids. */
export function planExport(source: GridSource): Plan & { grid: Grid; width: number } {
  const grid = toGrid(source);
  const plan = planTable({
    ...grid,
    settings: { ...grid.settings, empty: null, linkHeaders: false },
  });
  return { ...plan, grid, width: plan.stub + grid.cols.shown.length };
}

export function* exportRows({ sheet, sections }: Plan): Iterable<ExportRow> {
  for (const { tag, rows } of sections) {
    for (const row of rows) {
      const cells = row.boxes.map(({ tag, x, rowSpan, colSpan, col, look }, index) => ({
        x,
        rowSpan,
        colSpan,
        header: tag === 'th',
        value: toScalar(valueIn(sheet, row, index)),
        content: row.contents[index],
        format: look?.format ?? (col && sheet.format(row.line, col)),
      }));
      yield { inHead: tag === 'thead', isTotal: !!row.line.totalOf, cells };
    }
  }
}
