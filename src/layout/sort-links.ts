import { createTag } from '../grid/content.js';
import { locate } from '../grid/errors.js';
import { type Cell, countRows, type Direction, headRows, type Line } from '../grid/grid.js';
import { describe, dottedName } from '../grid/lines.js';
import { editRows, withAttributes } from './passes.js';
import type { Plan } from './types.js';

/** Makes the column headers links, for pages without JavaScript. */
export interface SortLinks {
  /** The URL that sorts by a column. `sortBy` takes the same name. */
  href(col: string, direction: Direction): string;
  /** The active column. The default is the one that `sortBy` was given. */
  col?: string;
  direction?: Direction;
  /** With fewer body rows there are no links. The default is 2. */
  minRows?: number;
}

/** Wraps the lowest header of each sortable column in a control. */
export function addSortControls(
  plan: Plan,
  active: { col: string; direction: Direction } | undefined,
  wrap: (content: unknown, col: Line) => unknown,
): Plan {
  const { grid } = plan.sheet;
  const headers = new Map<Line, Cell>();
  for (const row of headRows(grid)) {
    for (const col of grid.cols.shown) {
      const cell = row.cells?.[col.index];
      if (cell?.header && cell.col === col && col.sortable !== false) headers.set(col, cell);
    }
  }
  return editRows(plan, ({ boxes, contents }, section) => {
    if (section.type !== 'head') return;
    boxes.forEach((box, index) => {
      const { col, cell } = box;
      if (
        !col ||
        !cell ||
        box.colSpan > 1 ||
        headers.get(col) !== cell ||
        (contents[index] ?? '') === ''
      ) {
        return;
      }
      contents[index] = wrap(contents[index], col);
      if (active?.col !== dottedName(col)) return;
      const order = active.direction === 'desc' ? 'descending' : 'ascending';
      boxes[index] = withAttributes(box, { className: 'spanwise-sorted', 'aria-sort': order });
    });
  });
}

export function addSortLinks(plan: Plan, links: SortLinks): Plan {
  const { grid } = plan.sheet;
  const { sorted } = grid;
  // All pages count: the last one may have a single row.
  const rows = countRows(grid, 'all');
  if (rows < (links.minRows ?? 2)) return plan;
  const { col = sorted && dottedName(sorted.col), direction = sorted?.direction ?? 'asc' } = links;
  return addSortControls(
    plan,
    col === undefined ? undefined : { col, direction },
    (content, line) => {
      const name = dottedName(line);
      try {
        const href = links.href(name, name === col && direction === 'asc' ? 'desc' : 'asc');
        return createTag('a', { className: 'spanwise-sort', href }, content);
      } catch (error) {
        throw locate(error, `the sort link of column ${describe(line)}`);
      }
    },
  );
}
