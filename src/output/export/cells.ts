// CSV, XLSX and the clipboard all start from the same layout as HTML, so they have its spans, totals
// and rules. This file turns that layout into rows of cells with a value, a format and the rendered
// content. Each exporter then writes those in its own format.

import type { Attributes } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import type { Kinds } from '../../core/base/options.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid, withSettings } from '../../core/grid/grid.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { cellOf, colOf } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import type { Format } from '../../core/values/display.js';
import { isMissing, isNumeric, scalarText, toScalar, valueKind } from '../../core/values/value.js';
import { withOnlyDetails } from '../../features/details/details.js';
import { DETAILED_CLASS } from '../../features/theme/blocks.js';
import { classesOf } from '../../features/theme/theme.js';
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
  /** The time zone of the cell's source table, which may differ between cells in a join or a union. */
  readonly timeZone: string | undefined;
  readonly box: Box;
  /** The column of its first slot. A label has none. */
  readonly col: Col | undefined;
}

export interface ExportRow {
  readonly row: Row;
  readonly inHead: boolean;
  /** The attributes of the table, its section and the row, outermost first. */
  readonly ancestorAttrs: readonly (Attributes | undefined)[];
  /** The cells that start in this row. */
  readonly cells: readonly ExportCell[];
}

/** Lays a table out for export, without the `empty` message and without header ids. */
export function planExport(
  source: GridSource,
  { details = true }: ExportOptions,
): Plan & { grid: Grid; width: number } {
  const grid = toGrid(source);
  const plan = planTable(
    withOnlyDetails(withSettings(grid, { empty: null }), () => !!details),
    { links: false },
  );
  return { ...plan, grid, width: plan.stub + grid.cols.shown.length };
}

/** For a label that is a number with the locale's decimal mark, such as "1,5": the number as "1.5". */
function numericLabelOf(plan: Plan, planRow: PlanRow, index: number): string | undefined {
  const { point } = plan.sheet.display;
  const cell = point === '.' ? undefined : cellOf(plan, planRow, planRow.boxes[index]!);
  if (!cell?.role) return undefined;
  const label = textOf(planRow.contents[index]);
  return [cell.row.data, cell.col.data, cell.content]
    .filter((key) => valueKind(key) === 'number')
    .map((key) => scalarText(toScalar(key)))
    .find((key) => key.replace('.', point) === label);
}

function exportedValue(plan: Plan, planRow: PlanRow, index: number): unknown {
  const { attrs } = planRow.boxes[index]!;
  if (attrs?.className && classesOf(attrs).includes(DETAILED_CLASS))
    return textOf(planRow.contents[index]).trim();
  const value = numericLabelOf(plan, planRow, index) ?? valueIn(plan, planRow, index);
  return isNumberList(value)
    ? value.map((item) => (isMissing(item) ? '' : scalarText(item))).join(', ')
    : toScalar(value);
}

/** A list of numbers keeps a place for each gap, since the places say which number is which. */
const isNumberList = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  value.some(isNumeric) &&
  value.every((item) => isMissing(item) || isNumeric(item));

export function* exportRows(plan: Plan): Iterable<ExportRow> {
  for (const { tag, attrs, rows } of plan.sections) {
    for (const planRow of rows) {
      const cells = planRow.boxes.map((box, index) => {
        const col = colOf(plan, planRow, box);
        return {
          box,
          col,
          x: box.x,
          rowSpan: box.rowSpan,
          colSpan: box.colSpan,
          header: box.tag === 'th',
          value: exportedValue(plan, planRow, index),
          content: planRow.contents[index],
          timeZone: (col ? settingsAt(plan.sheet, planRow.row, col) : plan.sheet.grid.settings)
            .timeZone,
          format:
            box.format ??
            (col && planRow.row.role !== 'note'
              ? plan.sheet.formatAt(planRow.row, col)
              : undefined),
        };
      });
      yield {
        row: planRow.row,
        inHead: tag === 'thead',
        ancestorAttrs: [plan.attrs, attrs, planRow.attrs],
        cells,
      };
    }
  }
}
