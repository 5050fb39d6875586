import { remember } from '../../core/base/remember.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Box, Plan } from '../../core/layout/plan.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { eachRow, withAttributes } from '../../core/passes/pass.js';
import { levelsOfRow } from './levels.js';

const INDENT = 1.25;

/** Indents the labels of an outline, and the first column of records with children. */
export const indent: FeatureDefinition<'indent'> = { name: 'indent', pass: indentPass };

function indentPass({ sheet, stub }: Plan): RowsEditor | undefined {
  const { settings } = sheet.grid;
  if (!settings.outline && !settings.isTree) return undefined;
  const indented = new WeakMap<Box, Box[]>();
  // An inline style, so that the indentation also shows without the theme.
  const pad = (box: Box, level: number): Box => {
    const boxes = remember(indented, box, () => []);
    const paddingInlineStart = `calc(var(--spanwise-padding-inline, 1px) + ${level * INDENT}rem)`;
    boxes[level] ??= withAttributes(box, { style: { paddingInlineStart } });
    return boxes[level];
  };
  return eachRow(({ row, boxes, labels }) => {
    const [outline, nested] = levelsOfRow(row.attachedTo ?? row, settings);
    if (outline && labels?.[0]?.content !== undefined) boxes[0] = pad(boxes[0]!, outline);
    const first = nested ? boxes.findIndex(({ x }) => x === stub) : -1;
    if (first >= 0) boxes[first] = pad(boxes[first]!, nested);
  });
}
