import type { Attributes } from '../../../core/base/attributes.js';
import type { Tag } from '../../../core/base/content.js';
import { createTag, hasContent, joinContent } from '../../../core/base/content.js';
import { pickBy } from '../../../core/base/objects.js';
import type { Grid } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import type { Col, Row } from '../../../core/grid/model.js';
import type { Box, LayoutOptions, Plan, PlanRow } from '../../../core/layout/plan.js';
import { planTable } from '../../../core/passes/plan-table.js';
import { withOnlyDetails } from '../../../features/details/details.js';
import { splitControls } from '../../../features/sort-links/controls-in-labels.js';
import { classesOf } from '../../../features/theme/theme.js';

/** A list of terms, which takes the width that it is given and so never widens the table. */
export const descriptionList = (entries: readonly Tag[]): Tag =>
  createTag('dl', { className: 'spanwise-values', style: { contain: 'inline-size' } }, [entries]);

export const descriptionEntry = (
  key: string,
  term: unknown,
  value: unknown,
  attrs: Attributes = {},
): Tag => createTag('div', { key }, [createTag('dt', {}, term), createTag('dd', attrs, value)]);

/** The labels of a header path, from the outermost. */
export const headerPath = (labels: readonly unknown[]): unknown[] => joinContent(labels, ' / ');

export const headOf = ({ sections: [first] }: Plan): PlanRow[] =>
  first?.tag === 'thead' ? [...first.rows] : [];

/** The labels above a box, for each head row that has any. A title that spans all columns is left out. */
export function labelsAbove(
  plan: Plan,
  head: readonly PlanRow[],
  { x, colSpan }: Pick<Box, 'x' | 'colSpan'>,
): unknown[][] {
  const width = plan.stub + plan.sheet.grid.cols.shown.length;
  const isAbove = (box: Box, row: Row): boolean =>
    box.x < x + colSpan && x < box.x + box.colSpan && (row.index < 0 || box.colSpan < width);
  return head
    .map(({ row, boxes, contents }) =>
      contents.filter((content, at) => isAbove(boxes[at]!, row) && hasContent(content)),
    )
    .filter((labels) => labels.length);
}

/**
 * For each row that is laid out, a list of its values in the collapsed columns. They are read from
 * the full-width table, so formats, rules, totals and note marks are the same as there. A cell that
 * spans rows is listed only under its first row, or an amount would seem to count for each.
 */
export function readValues(
  grid: Grid,
  collapsed: ReadonlySet<Col>,
  { ranges, around }: LayoutOptions,
): Map<Row, Tag> {
  const plan = planTable(
    withOnlyDetails(grid, () => false),
    { links: false, numbered: grid, ranges, around },
  );
  const [head, cols] = [headOf(plan), grid.cols.shown];
  const terms = new Map<string, unknown>();
  const termOf = (box: Box): unknown => {
    const place = `${box.x} ${box.colSpan}`;
    if (!terms.has(place)) {
      const plain = (label: unknown): unknown => splitControls(label)[0];
      const levels = labelsAbove(plan, head, box).map((labels) =>
        joinContent(labels.map(plain), ', '),
      );
      terms.set(place, levels.length ? headerPath(levels) : dottedName(cols[box.x - plan.stub]!));
    }
    return terms.get(place);
  };
  // A cell that also spans a column that stays is still in the table.
  const isCollapsed = ({ x, colSpan, attrs }: Box): boolean =>
    collapsed.has(cols[x - plan.stub]!) &&
    cols.slice(x - plan.stub, x - plan.stub + colSpan).every((col) => collapsed.has(col)) &&
    !attrs?.hidden &&
    !/^col/.test(`${attrs?.scope}`);

  const lists = new Map<Row, Tag>();
  for (const { tag, rows } of plan.sections) {
    for (const { row, boxes, contents } of tag === 'thead' ? [] : rows) {
      if (row.role === 'note') continue;
      const entries = boxes.flatMap((box, at) =>
        isCollapsed(box) && hasContent(contents[at])
          ? descriptionEntry(box.key, termOf(box), contents[at], attributesOf(box))
          : [],
      );
      if (entries.length) lists.set(row, descriptionList(entries));
    }
  }
  return lists;
}

const CELL_ONLY_ATTRS = /^(rowSpan|colSpan|scope|headers|abbr|data-pad)$/;

/** A value keeps its cell's classes, colours and handlers, but not what places a cell. */
function attributesOf({ attrs = {} }: Box): Attributes {
  const own = pickBy(attrs, (_, name) => !CELL_ONLY_ATTRS.test(name));
  const classes = attrs.className ? classesOf(attrs) : [];
  const className = classes.filter((name) => !name.startsWith('spanwise-stub')).join(' ');
  return { ...own, className: className || undefined };
}
