import { createTag, isElement } from '../../../core/base/content.js';
import type { Col } from '../../../core/grid/model.js';
import { cellAt } from '../../../core/grid/slots.js';
import { toElement } from '../../../core/jsx/elements.js';
import type { Plan } from '../../../core/layout/plan.js';
import { columnName } from '../../../data/query/column-names.js';
import { titleOf } from '../../widgets/headers.js';
import type { Toolkit } from '../../widgets/widgets.js';
import { descriptionEntry, descriptionList, headerPath, headOf, labelsAbove } from './values.js';

const isSortButton = (content: unknown): boolean =>
  [content].flat().some((part) => isElement(part) && part.props.className === 'spanwise-sort');

/** The sort buttons and filters of the collapsed columns, taken from the head of the full-width table. */
export function headControls(
  { create }: Toolkit,
  summary: string,
  wide: Plan,
  collapsed: ReadonlySet<Col>,
): unknown {
  const { grid } = wide.sheet;
  const head = headOf(wide);
  const filters = head.find(({ row }) => row.name === ':filters')?.row;
  const entries = grid.cols.shown.flatMap((col, index) => {
    if (!collapsed.has(col)) return [];
    const labels = labelsAbove(wide, head, { x: wide.stub + index, colSpan: 1 });
    const button = labels.flat().find(isSortButton);
    const fields = col.filter && filters && cellAt(filters, col)?.content;
    if (!button && !fields) return [];
    const titles = titleOf(grid, col).split(' / ');
    return descriptionEntry(
      columnName(col),
      headerPath(button ? [...titles.slice(0, -1), button] : titles),
      fields,
    );
  });
  const content = [createTag('summary', {}, summary), descriptionList(entries)];
  return entries.length
    ? toElement(create, 'details', { className: 'spanwise-more' }, content)
    : null;
}
