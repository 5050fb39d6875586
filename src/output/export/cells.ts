import type { Attributes } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import type { Kinds } from '../../core/base/options.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import type { Row } from '../../core/grid/model.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { cellOf, colOf } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import type { Format } from '../../core/values/display.js';
import { scalarText, toScalar, valueKind } from '../../core/values/value.js';
import { withOnlyDetails } from '../../features/details/details.js';
import { valueIn } from '../html/layout.js';

export interface ExportOptions {
  /** `false` leaves out the details of records. By default each is a row below its record. */
  details?: boolean;
}

export const EXPORT: Kinds<ExportOptions> = { details: 'boolean' };

export interface ExportCell {
  readonly x: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  readonly header: boolean;
  /** A primitive or a Date. */
  readonly value: unknown;
  readonly content: unknown;
  readonly format: Format | null | undefined;
  /** That of its own table, which in a join or a union need not be the first. */
  readonly timeZone: string | undefined;
  readonly box: Box;
}

export interface ExportRow {
  readonly row: Row;
  readonly inHead: boolean;
  /** The attributes of the table, its section and the row, outermost first. */
  readonly around: readonly (Attributes | undefined)[];
  /** The cells that start in this row. */
  readonly cells: readonly ExportCell[];
}

/** A table laid out for a file, which has no use for the empty message or for header ids. */
export function planExport(
  source: GridSource,
  { details = true }: ExportOptions,
): Plan & { grid: Grid; width: number } {
  const grid = toGrid(source);
  const plan = planTable(
    withOnlyDetails({ ...grid, settings: { ...grid.settings, empty: null } }, () => !!details),
    { links: false },
  );
  return { ...plan, grid, width: plan.stub + grid.cols.shown.length };
}

/** For a label that is a number with the locale's decimal mark, such as "1,5": the number as "1.5". */
function keyIn(plan: Plan, laid: PlanRow, index: number): string | undefined {
  const { point } = plan.sheet.display;
  const cell = point === '.' ? undefined : cellOf(plan, laid, laid.boxes[index]!);
  if (!cell?.role) return undefined;
  const label = textOf(laid.contents[index]);
  return [cell.row.data, cell.col.data, cell.content]
    .filter((key) => valueKind(key) === 'number')
    .map((key) => scalarText(toScalar(key)))
    .find((key) => key.replace('.', point) === label);
}

export function* exportRows(plan: Plan): Iterable<ExportRow> {
  for (const { tag, attrs, rows } of plan.sections) {
    for (const laid of rows) {
      const cells = laid.boxes.map((box, index) => {
        const col = colOf(plan, laid, box);
        return {
          box,
          x: box.x,
          rowSpan: box.rowSpan,
          colSpan: box.colSpan,
          header: box.tag === 'th',
          value: keyIn(plan, laid, index) ?? toScalar(valueIn(plan, laid, index)),
          content: laid.contents[index],
          timeZone: (col ? settingsAt(plan.sheet, laid.row, col) : plan.sheet.grid.settings)
            .timeZone,
          format:
            box.format ??
            (col && laid.row.role !== 'note' ? plan.sheet.formatAt(laid.row, col) : undefined),
        };
      });
      yield {
        row: laid.row,
        inHead: tag === 'thead',
        around: [plan.attrs, attrs, laid.attrs],
        cells,
      };
    }
  }
}
