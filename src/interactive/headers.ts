import { createTag } from '../grid/content.js';
import { bodyRows, type Grid, isBody, type Line, type Section } from '../grid/grid.js';
import { dottedName, isWithin } from '../grid/lines.js';
import { editRows } from '../layout/passes.js';
import { addSortControls } from '../layout/sort-links.js';
import type { Box, Plan } from '../layout/types.js';
import { rowGroupName } from './fold.js';
import { nextSort, type TableState, toggle } from './state.js';

export type Update = (change: Partial<TableState>) => void;

export function addSortButtons(plan: Plan, { sort }: TableState, update: Update): Plan {
  return addSortControls(plan, sort[0], (content, line) => {
    const col = dottedName(line);
    const rank = sort.findIndex((key) => key.col === col);
    const attrs = {
      type: 'button',
      className: 'spanwise-sort',
      // Only one header may have aria-sort, so a second key shows through these.
      'data-direction': sort[rank]?.direction,
      'data-rank': rank >= 0 && sort.length > 1 ? rank + 1 : undefined,
      onClick: ({ shiftKey }: { shiftKey: boolean }) =>
        update({ sort: nextSort(sort, col, shiftKey), page: 0 }),
    };
    return createTag('button', attrs, content);
  });
}

export interface Folding {
  readonly state: TableState;
  readonly update: Update;
  /** The rows of all pages. */
  readonly grid: Grid;
  readonly pageSize: number | undefined;
  /** The button that was pressed. It may move to another row, which makes it a new element. */
  readonly pressed: { current: string | undefined };
}

export function addFoldButtons(
  plan: Plan,
  { state, update, grid, pageSize, pressed }: Folding,
): Plan {
  const done = new Set<Line>();
  return editRows(plan, ({ boxes, contents }, section) => {
    boxes.forEach((box, index) => {
      const group = groupOf(box, section);
      if (!group || done.has(group)) return;
      done.add(group);
      const ofRows = isBody(section);
      const list = ofRows ? 'foldedRows' : 'foldedCols';
      const name = ofRows ? rowGroupName(grid, section, group) : dottedName(group);
      const id = `${list} ${name}`;
      const attrs = {
        type: 'button',
        className: 'spanwise-fold',
        'aria-expanded': `${!state[list].includes(name)}`,
        onClick(): void {
          pressed.current = id;
          // A group that began on an earlier page folds up to there.
          const page =
            ofRows && pageSize ? Math.floor(firstRowOf(grid, group) / pageSize) : state.page;
          update({ [list]: toggle(state[list], name), page });
        },
        ref(button: { focus(): void } | null): void {
          if (!button || pressed.current !== id) return;
          pressed.current = undefined;
          button.focus();
        },
      };
      contents[index] = createTag('button', attrs, contents[index]);
    });
  });
}

/** The group that a header stands for. */
function groupOf({ tag, cell }: Box, section: Section): Line | undefined {
  if (tag !== 'th' || !cell || section.type === 'foot') return undefined;
  const line = isBody(section) ? cell.row : cell.col;
  return line.parent && line.children && !line.totalOf && (isBody(section) || line.size > 1)
    ? line
    : undefined;
}

const firstRowOf = (grid: Grid, group: Line): number =>
  bodyRows(grid, 'shown').findIndex((row) => isWithin(row, group));
