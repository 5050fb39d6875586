import type { Attributes } from '../grid/attributes.js';
import { isRecord, textOf } from '../grid/content.js';
import { type GridSource, toGrid } from '../grid/grid.js';
import type { Sheet } from '../sheet/sheet.js';
import { isMissing } from '../values/scalar.js';
import { planTable } from './plan.js';
import type { PlanRow } from './types.js';

/** A table with every span resolved, for an emitter of your own. */
export interface Layout {
  readonly attributes: Attributes;
  readonly caption: unknown;
  /** The number of columns, the stub included. */
  readonly width: number;
  /** How many of them hold row labels. */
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
  /** As they are printed, with the spans and the scope. */
  readonly attributes: Attributes;
  readonly content: unknown;
  /** Its value, or else the text of its content. */
  readonly value: unknown;
}

/** Resolves spans, fill, header bands, scope and rules. */
export function layout(source: GridSource): Layout {
  const { sheet, stub, attrs = {}, sections } = planTable(toGrid(source));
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
            value: valueIn(sheet, row, index),
          };
        }),
      })),
    })),
  };
}

/** The value of a box, or else the text of its content. */
export function valueIn(sheet: Sheet, { line, boxes, contents }: PlanRow, index: number): unknown {
  const { col, look } = boxes[index]!;
  const value = col && !look?.skip ? sheet.value(line, col) : undefined;
  // What only `render` can make sense of is no value to export.
  const opaque = typeof value === 'function' || isRecord(value);
  return opaque || isMissing(value) ? textOf(contents[index]) || undefined : value;
}
