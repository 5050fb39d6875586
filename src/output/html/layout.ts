import type { Attributes } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { type GridSource, toGrid } from '../../core/grid/grid.js';
import type { Plan, PlanRow } from '../../core/layout/plan.js';
import { colOf } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import { isMissing, valueKind } from '../../core/values/value.js';

/** A table with every span resolved, for an emitter of your own. */
export interface Layout {
  readonly attributes: Attributes;
  readonly caption: unknown;
  /** The number of columns, the stub included. */
  readonly width: number;
  /** How many of the columns hold row labels. */
  readonly stub: number;
  readonly sections: readonly LayoutSection[];
}

export interface LayoutSection {
  readonly tag: 'thead' | 'tbody' | 'tfoot';
  readonly name: string | undefined;
  readonly attributes: Attributes;
  readonly rows: readonly LayoutRow[];
}

export interface LayoutRow {
  readonly attributes: Attributes;
  /** The cells that start in this row. */
  readonly cells: readonly LayoutCell[];
}

export interface LayoutCell {
  readonly tag: 'td' | 'th';
  /** The position of its first column, the stub included. */
  readonly x: number;
  readonly rowSpan: number;
  readonly colSpan: number;
  /** The attributes as they are printed, including the spans and the scope. */
  readonly attributes: Attributes;
  readonly content: unknown;
  /** The cell's value, or else the text of its content. */
  readonly value: unknown;
}

/** Resolves spans, fill, header bands, scope and rules. */
export function layout(source: GridSource): Layout {
  const plan = planTable(toGrid(source));
  const { sheet, stub, attrs = {}, sections } = plan;
  const { cols, settings } = sheet.grid;
  return {
    attributes: attrs,
    caption: settings.caption,
    width: stub + cols.shown.length,
    stub,
    sections: sections.map(({ tag, section, attrs = {}, rows }) => ({
      tag,
      name: section.name,
      attributes: attrs,
      rows: Array.from(rows, (row) => ({
        attributes: row.attrs ?? {},
        cells: row.boxes.map((box, index) => {
          const { tag, x, rowSpan, colSpan, attrs = {} } = box;
          return {
            tag,
            x,
            rowSpan,
            colSpan,
            attributes: attrs,
            content: row.contents[index],
            value: valueIn(plan, row, index),
          };
        }),
      })),
    })),
  };
}

/** The value of a box, or else the text of its content. */
export function valueIn(plan: Plan, planRow: PlanRow, index: number): unknown {
  const { row, boxes, contents } = planRow;
  const box = boxes[index]!;
  if (box.value !== undefined) return box.value;
  const col = colOf(plan, planRow, box);
  const value = col && !box.skip && row.role !== 'note' ? plan.sheet.value(row, col) : undefined;
  if (
    isMissing(value) &&
    col &&
    textOf(contents[index]) === textOf(settingsAt(plan.sheet, row, col).missing)
  )
    return undefined;
  // An opaque value means something only to `render`, so export the rendered text instead.
  return /^(opaque|missing)$/.test(valueKind(value)) ? textOf(contents[index]) || undefined : value;
}
