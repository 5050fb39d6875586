import { remember } from '../base/remember.js';
import { levelsOfRow } from '../grid/outline.js';
import type { Box, Plan } from '../layout/plan.js';
import type { RowsEditor } from './pass.js';
import { eachRow, withAttributes } from './pass.js';

const INDENT = 1.25;

/** Indents the labels of an outline, and the first column of records with children. */
export function indentPass({ sheet, stub }: Plan): RowsEditor | undefined {
  const { settings } = sheet.grid;
  if (!settings.outline && !settings.nests) return undefined;
  const indented = new WeakMap<Box, Box[]>();
  // A style of its own, so that the levels show without the theme too.
  const indent = (box: Box, level: number): Box => {
    const boxes = remember(indented, box, () => []);
    const paddingInlineStart = `calc(var(--spanwise-padding-inline, 1px) + ${level * INDENT}rem)`;
    boxes[level] ??= withAttributes(box, { style: { paddingInlineStart } });
    return boxes[level];
  };
  return eachRow(({ row, boxes, labels }) => {
    const [outline, nested] = levelsOfRow(row.detailOf ?? row, settings);
    if (outline && labels?.[0]?.content !== undefined) boxes[0] = indent(boxes[0]!, outline);
    const first = nested ? boxes.findIndex(({ x }) => x === stub) : -1;
    if (first >= 0) boxes[first] = indent(boxes[first]!, nested);
  });
}
