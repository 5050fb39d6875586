import type { Attributes } from '../../base/attributes.js';
import { toLength } from '../../base/attributes.js';
import { remember } from '../../base/remember.js';
import type { Feature } from '../../grid/features.js';
import type { Settings } from '../../grid/grid.js';
import type { Col, Row } from '../../grid/model.js';
import { cellAt, isHeader } from '../../grid/slots.js';
import type { Box, Plan, PlanRow } from '../../layout/plan.js';
import { cellOf, colOf } from '../../layout/plan.js';
import type { RowsEditor } from '../../passes/pass.js';
import { eachRow, withAttributes } from '../../passes/pass.js';
import { isMissing, toScalar, valueKind } from '../../values/value.js';
import { countHeaderColumns, sampleOf } from './sample.js';

/** The classes that the style sheet needs on a table with the class "spanwise". */
export const theme: Feature<'theme'> = { name: 'theme', pass: themePass };

const isOwnSlot = (row: Row, col: Col): boolean => (cellAt(row, col)?.col ?? col) === col;

export const classesOf = (attrs: Attributes | undefined): string[] =>
  `${attrs?.className}`.split(/\s+/);

export const isThemed = ({ attrs }: Pick<Settings, 'attrs'>): boolean =>
  classesOf(attrs).includes('spanwise');

/** Marks what CSS cannot see: columns of numbers, group headers and sticky offsets. */
export function themePass(plan: Plan): RowsEditor | undefined {
  const { sheet, stub } = plan;
  if (!isThemed(plan)) return undefined;

  const sample = sampleOf(sheet);
  const cols = sheet.grid.cols.shown;
  const numeric = new Set(
    cols.filter((col) => {
      const values = sample
        .filter((row) => isOwnSlot(row, col) && !isHeader(row, col))
        .map((row) => sheet.value(row, col))
        .filter((value) => !isMissing(value));
      // Text with a leading zero is a code, not an amount, and a column with its own order has none.
      const isAmount = (value: unknown): boolean =>
        valueKind(value) === 'number' && !/^0\d/.test(`${toScalar(value)}`);
      return !col.compare && values.length > 0 && values.every(isAmount);
    }),
  );
  const frozen = classesOf(plan.attrs).includes('spanwise-sticky-stub')
    ? stub + countHeaderColumns(sheet) || 1
    : 0;
  const widths = Array.from({ length: frozen }, (_, x) => {
    const width = (cols[x - stub]?.tagAttrs?.style as { width?: string } | undefined)?.width;
    return toLength(width ?? 'var(--spanwise-stub-width)');
  });
  const sum = (from: number, to: number): string =>
    `calc(${['0px', ...widths.slice(from, to)].join(' + ')})`;

  const marksOf = (row: PlanRow, box: Box, inHead: boolean): Attributes | undefined => {
    const { x, colSpan } = box;
    const [col, cell] = [colOf(plan, row, box), cellOf(plan, row, box)];
    const sticks = x + colSpan <= frozen;
    const isGroup = inHead && cell?.header && cell.col.parent && (cell.col.children || colSpan > 1);
    const className = [
      isGroup
        ? 'spanwise-group'
        : col && colSpan === 1 && !row.row.attachedTo && numeric.has(col) && 'spanwise-number',
      !inHead && cell?.header && cell.row.children && 'spanwise-row-group',
      sticks && 'spanwise-stub',
      x + colSpan === frozen && 'spanwise-stub-end',
    ]
      .filter(Boolean)
      .join(' ');
    if (!sticks) return className ? { className } : undefined;
    const style = { '--spanwise-start': sum(0, x), '--spanwise-width': sum(x, x + colSpan) };
    return { className, style };
  };
  const marked = new WeakMap<Box, Box>();
  return eachRow((row, { type }) => {
    const { boxes } = row;
    boxes.forEach((box, index) => {
      boxes[index] = remember(marked, box, () =>
        withAttributes(box, marksOf(row, box, type === 'head')),
      );
    });
  });
}
