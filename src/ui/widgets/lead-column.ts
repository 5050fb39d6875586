import type { Tag } from '../../core/base/content.js';
import { createTag, isMarkup, textOf } from '../../core/base/content.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import type { Row, Section } from '../../core/grid/model.js';
import { createBox } from '../../core/layout/boxes.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { applyPasses, eachRow, withAttributes } from '../../core/passes/pass.js';
import { isItem, rowIdsOf } from '../../data/ids/row-ids.js';

/** One control's part of the lead column, which holds check boxes and buttons before the row headers. */
interface LeadCells {
  /** The header of the column, which the first control gives. */
  head(): unknown;
  /** The control's content for an item's row. `title` names the row for a screen reader. */
  cell(row: Row, title: string): unknown;
  /** Changes the rest of a body's row, once its title has been read. */
  edit?(plan: Plan): (laid: PlanRow, section: Section) => void;
}

/** Carries the function that adds the column, so that bundles without such a control can omit that code. */
export interface LeadColumn extends LeadCells {
  readonly addAll: typeof withLeadColumn;
}

export const leadColumn = (cells: LeadCells): LeadColumn => ({ ...cells, addAll: withLeadColumn });

const CELL = { className: 'spanwise-lead' };

const isLabel = (content: unknown): content is Tag =>
  isMarkup(content) &&
  content.html === undefined &&
  /^spanwise-label/.test(`${content.attrs.className}`);

/** Runs `edit` inside the sticky labels, so that what it adds, such as a check box, is sticky too. */
function withinLabels(contents: unknown[], edit: () => void): void {
  const labels = [...contents.entries()].filter((entry): entry is [number, Tag] =>
    isLabel(entry[1]),
  );
  for (const [index, label] of labels) contents[index] = label.content;
  edit();
  for (const [index, label] of labels) contents[index] = { ...label, content: contents[index] };
}

/** Adds a first column for the controls of each row. It stands before the stub, so it crosses no span. */
function withLeadColumn(
  plan: Plan,
  leads: readonly (LeadCells | null | undefined)[],
  base: Grid,
): Plan {
  const edits = leads.flatMap((lead) => lead?.edit?.(plan) ?? []);
  const controlsOf = ({ row, boxes, contents }: PlanRow): unknown[] => {
    const own = contents.filter((_, index) => boxes[index]!.x >= plan.stub);
    const title =
      [row.label, ...own].map((content) => textOf(content).trim()).find(Boolean) ??
      rowIdsOf(base).of(row);
    return leads.map((lead) => lead?.cell(row, title));
  };

  const addCell = eachRow((laid, section) => {
    const { row, boxes, contents, y } = laid;
    if (row.role === 'spacer') return;
    if (row.role === 'note') {
      const colSpan = boxes[0]!.colSpan + 1;
      boxes[0] = { ...withAttributes(boxes[0]!, { colSpan }), colSpan };
      return;
    }
    let box: Box = createBox(-1, CELL, ':lead');
    let content: unknown;
    if (section.type === 'head') {
      if (y) return;
      const rowSpan = section.rows.shown.length;
      box = {
        ...withAttributes(box, { scope: 'col', rowSpan: rowSpan > 1 ? rowSpan : undefined }),
        tag: 'th',
        rowSpan,
      };
      content = leads.find(Boolean)!.head();
    } else if (isBody(section)) {
      if (isItem(row)) content = controlsOf(laid);
      if (edits.length) withinLabels(contents, () => edits.map((edit) => edit(laid, section)));
    }
    boxes.unshift(box);
    contents.unshift(content);
  });

  const first = plan.preamble.findIndex(({ tag }) => tag === 'colgroup');
  const preamble =
    first < 0 ? plan.preamble : plan.preamble.toSpliced(first, 0, createTag('colgroup', {}));
  return { ...applyPasses(plan, [() => addCell]), preamble };
}
