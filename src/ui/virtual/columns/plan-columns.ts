import { mergeAttributes } from '../../../core/base/attributes.js';
import { createBox } from '../../../core/layout/boxes.js';
import type { Box, Plan, PlanRow } from '../../../core/layout/plan.js';
import { withAttributes } from '../../../core/passes/pass.js';
import { withLockedWidths } from '../base/locked-widths.js';
import type { RenderedPlan } from '../base/rendered-plan.js';
import { positionOf } from '../base/rendered-plan.js';
import type { ColumnFrame } from './window.js';

const BLANK = { 'aria-hidden': 'true', style: { padding: 0, borderInlineWidth: 0 } };

/** The width of each rendered column, where it is known. */
export const widthsIn = ({ cols, leading }: ColumnFrame, count: number): (number | undefined)[] => [
  ...(leading.length === count - cols.length ? leading : new Array(count - cols.length)),
  ...cols.map(({ width }) => width),
];

/** Blanks the cells of the spacer columns, and gives every other cell its `aria-colindex`. */
export function markColumns(rendered: RenderedPlan, { cols }: ColumnFrame): void {
  const leading = rendered.width - cols.length;
  // The plain cells of a column share a box, and go on sharing one.
  const marked = new Map<Box, Box>();
  const mark = (laid: PlanRow, box: Box): Box => {
    const x = positionOf(rendered, laid, box);
    // A note is made to span all columns, rendered or not.
    const colSpan = Math.min(box.colSpan, rendered.width - x);
    const spanned = x < leading ? [] : cols.slice(x - leading, x - leading + colSpan);
    if (spanned.length && spanned.every(({ isSpacer }) => isSpacer))
      return blankOf(box, x - leading, cols);
    const index = x < leading ? x : leading + spanned[0]!.index;
    const attrs = { 'aria-colindex': index + 1, ...(colSpan < box.colSpan && { colSpan }) };
    return { ...withAttributes(box, attrs), colSpan };
  };
  for (const laid of rendered.rows) {
    const { row, boxes, contents } = laid;
    if (row.role === 'spacer') continue;
    boxes.forEach((box, at) => {
      const markedBox = marked.get(box) ?? mark(laid, box);
      marked.set(box, markedBox);
      boxes[at] = markedBox;
      if (markedBox.attrs?.style === BLANK.style) contents[at] = undefined;
    });
  }
}

/** A spacer cell. Its key counts the spacers before it, so its element is reused for any omitted columns. */
function blankOf(box: Box, at: number, cols: ColumnFrame['cols']): Box {
  const { x, rowSpan, colSpan } = box;
  const attrs = {
    ...BLANK,
    // The `headers` of a spanning cell may name it.
    id: box.attrs?.id,
    rowSpan: rowSpan > 1 ? rowSpan : undefined,
    colSpan: colSpan > 1 ? colSpan : undefined,
  };
  const key = `:gap ${cols.slice(0, at).filter(({ isSpacer }) => isSpacer).length}`;
  return { ...createBox(x, attrs, key), rowSpan, colSpan };
}

/** Locks the widths of the measured columns. The others take the width of their content. */
export function lockColumns(
  { plan, width }: RenderedPlan,
  frame: ColumnFrame,
  count: number,
): Plan {
  const attrs = mergeAttributes(plan.attrs, {
    'aria-colcount': width - frame.cols.length + count,
    style: { width: 'max-content', minWidth: 0, maxWidth: 'none', tableLayout: 'auto' },
  });
  return withLockedWidths({ ...plan, attrs }, widthsIn(frame, width));
}
