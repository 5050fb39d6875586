// The theme is a style sheet, which applies to tables with the class "spanwise". This feature adds
// the classes and custom properties for what selectors cannot detect, such as numeric columns and the
// offsets of sticky columns. Column types and widths are estimated from a sample of the rows.

import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes } from '../../core/base/attributes.js';
import { remember } from '../../core/base/remember.js';
import type { Settings } from '../../core/grid/grid.js';
import { cellAt, isHeader } from '../../core/grid/slots.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Box, Plan, PlanRow } from '../../core/layout/plan.js';
import { cellOf } from '../../core/layout/plan.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { applyPasses, eachRow, withAttributes } from '../../core/passes/pass.js';
import { isMissing, toScalar, valueKind } from '../../core/values/value.js';
import { labelsPass } from './labels.js';
import { countHeaderColumns, sampleRows } from './sample.js';
import { stubWidthOf } from './stub-width.js';

/** The classes that the style sheet needs on a table with the class "spanwise". */
export const theme: FeatureDefinition<'theme'> = {
  name: 'theme',
  pass: themePass,
  close: (plan, { settings }) =>
    plan.options.onScreen &&
    isThemed(plan) &&
    (settings.scroll || /spanwise-sticky-/.test(`${classesOf(plan.attrs)}`))
      ? applyPasses(plan, [labelsPass])
      : plan,
};

export const classesOf = (attrs: Attributes | undefined): string[] =>
  `${attrs?.className}`.split(/\s+/);

export const isThemed = ({ attrs }: Pick<Settings, 'attrs'>): boolean =>
  classesOf(attrs).includes('spanwise');

/** Marks what CSS cannot see: columns of numbers and dates, group headers and sticky offsets. */
export function themePass(plan: Plan): RowsEditor | undefined {
  const { sheet, stub } = plan;
  if (!isThemed(plan)) return undefined;

  const sample = sampleRows(sheet);
  const cols = sheet.grid.cols.shown;
  const kinds = cols.map((col) => {
    const values = sample
      .filter((row) => (cellAt(row, col)?.col ?? col) === col && !isHeader(row, col))
      .map((row) => sheet.value(row, col))
      .filter((value) => !isMissing(value));
    const kind = valueKind(values[0]);
    // Neither text with a leading zero (a code) nor a value in a column with `compare` is an amount.
    // `compare`.
    return (
      !col.compare &&
      /number|date/.test(kind) &&
      values.every((value) => valueKind(value) === kind && !/^0\d/.test(`${toScalar(value)}`)) &&
      `spanwise-${kind}`
    );
  });
  const stickyCount = classesOf(plan.attrs).includes('spanwise-sticky-stub')
    ? stub + countHeaderColumns(sheet) || 1
    : 0;
  const widths = Array.from({ length: stickyCount }, (_, x) => stubWidthOf(plan, sample, x));
  const sum = (from: number, to: number): string =>
    `calc(${widths.slice(from, to).join(' + ') || '0px'})`;
  if (stickyCount) {
    const style = { '--spanwise-levels': stickyCount, '--spanwise-stubs': sum(0, stickyCount) };
    Object.assign(plan, { attrs: mergeAttributes(plan.attrs, { style }) });
  }

  const marksOf = (row: PlanRow, box: Box, inHead: boolean): Attributes | undefined => {
    const { x, colSpan } = box;
    const cell = cellOf(plan, row, box);
    const sticks = x + colSpan <= stickyCount;
    const isGroup = inHead && cell?.header && cell.col.parent && (cell.col.children || colSpan > 1);
    const className = [
      isGroup ? 'spanwise-group' : colSpan === 1 && !row.row.attachedTo && kinds[x - stub],
      !inHead && cell?.header && cell.row.children && 'spanwise-row-group',
      sticks && 'spanwise-stub',
      x + colSpan === stickyCount && 'spanwise-stub-end',
    ]
      .filter(Boolean)
      .join(' ');
    if (!sticks) return className ? { className } : undefined;
    const style = { '--spanwise-start': sum(0, x), '--spanwise-width': sum(x, x + colSpan) };
    return { className, style };
  };
  const marked = new WeakMap<Box, Box>();
  return eachRow((row, { type }) => {
    row.boxes.forEach((box, index, boxes) => {
      boxes[index] = remember(marked, box, () =>
        withAttributes(box, marksOf(row, box, type === 'head')),
      );
    });
  });
}
