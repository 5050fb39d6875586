import type { Attributes } from '../../core/base/attributes.js';
import { startSideOf, toStyleObject } from '../../core/base/attributes.js';
import { textOf } from '../../core/base/content.js';
import { type GridSource, toGrid } from '../../core/grid/grid.js';
import type { Row } from '../../core/grid/model.js';
import type { Plan, PlanRow } from '../../core/layout/plan.js';
import { colOf } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import { settingsAt } from '../../core/sheet/plain-sheet.js';
import { isMissing, valueKind } from '../../core/values/value.js';
import { indentAt, levelsOfRow } from '../../features/indent/levels.js';
import { marksIn, readableText } from './readable-text.js';

/** A table with every span resolved, for an emitter of your own. */
export interface Layout {
  readonly attributes: Attributes;
  readonly caption: unknown;
  /** The caption as plain text, the marks of its notes, and the subtitle as plain text. */
  readonly captionText: string;
  readonly captionMarks: string;
  readonly subtitle: string;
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
  /** How many labelled groups and parent records it is in. The heading of a group is not in that group. */
  readonly depth: number;
  /** A subtotal is a `total` too. A `note` has its mark in the `marks` of its one cell. */
  readonly role: 'total' | 'heading' | 'detail' | 'note' | undefined;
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
  /** What it shows, as plain text and without `marks`. */
  readonly text: string;
  /** The marks of its notes, such as "a,b". */
  readonly marks: string;
  /** Its level of indentation. Only an outline's labels and the first cell of a child row have more than 0. */
  readonly indent: number;
  /** The side that `align` or an inline style gives it. */
  readonly align: 'left' | 'center' | 'right' | undefined;
}

/** Resolves spans, fill, header bands, scope and rules. */
export function layout(source: GridSource): Layout {
  const plan = planTable(toGrid(source));
  const { sheet, stub, attrs = {}, preamble, sections } = plan;
  const { cols, settings } = sheet.grid;
  // A group counts towards the depth whether its label is indented or spans its rows.
  const asOutline = { ...settings, outline: true };
  const textOfTitle = (title: unknown): string => readableText(sheet.display.content(title));
  return {
    attributes: attrs,
    caption: settings.caption,
    captionText: textOfTitle(settings.caption),
    captionMarks: marksIn(preamble.find(({ tag }) => tag === 'caption')?.content),
    subtitle: textOfTitle(settings.subtitle),
    width: stub + cols.shown.length,
    stub,
    sections: sections.map(({ tag, section, attrs = {}, rows }) => ({
      tag,
      name: section.name,
      attributes: attrs,
      rows: Array.from(rows, (planRow) => {
        const { row, attrs = {}, boxes } = planRow;
        const [groups, parents] = levelsOfRow(row.attachedTo ?? row, asOutline);
        return {
          attributes: attrs,
          depth: groups + parents,
          role: roleOf(plan, row),
          cells: boxes.map((_, index) => toLayoutCell(plan, planRow, index)),
        };
      }),
    })),
  };
}

function roleOf({ arrangement }: Plan, row: Row): LayoutRow['role'] {
  if (row.role === 'note') return 'note';
  if (row.attachedTo) return 'detail';
  if (row.totalOf) return arrangement.headedBy(row) ? 'heading' : 'total';
  return row.totals?.own ? 'total' : undefined;
}

function toLayoutCell(plan: Plan, planRow: PlanRow, index: number): LayoutCell {
  const { row, boxes, contents } = planRow;
  const { tag, x, rowSpan, colSpan, attrs = {} } = boxes[index]!;
  const [content, value] = [contents[index], valueIn(plan, planRow, index)];
  const { display, grid } = plan.sheet;
  return {
    tag,
    x,
    rowSpan,
    colSpan,
    attributes: attrs,
    content,
    value,
    text: readableText(content, () => display.value(value)),
    marks: marksIn(content),
    indent: indentAt(row, x, plan.stub, grid.settings),
    align: alignOf(attrs, plan.attrs) ?? alignOf(planRow.attrs, plan.attrs),
  };
}

function alignOf(
  attrs: Attributes | undefined,
  ofTable: Attributes | undefined,
): LayoutCell['align'] {
  const style = toStyleObject(attrs?.style ?? {});
  const [start, end] = startSideOf(ofTable) === 'left' ? ['left', 'right'] : ['right', 'left'];
  const align = `${style.textAlign ?? style['text-align']}`
    .replace('start', start)
    .replace('end', end);
  return /^(left|center|right)\b/.exec(align)?.[0] as LayoutCell['align'];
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
