import { createTag, textOf } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { bodyRows, isBody } from '../grid/grid.js';
import { dottedName, isWithin } from '../grid/lines.js';
import type { Cell, Line, Section } from '../grid/model.js';
import { cellOf } from '../layout/plan.js';
import type { Pass } from '../passes/pass.js';
import { eachRow } from '../passes/pass.js';
import { sortControls } from '../passes/sort-links.js';
import { rowGroupName } from './fold.js';
import { nextSort, type TableState, toggle } from './state.js';

export type Update = (change: Partial<TableState>) => void;

export const sortButtonsPass =
  ({ sort }: TableState, update: Update): Pass =>
  (plan) =>
    sortControls(plan, sort[0], (content, col) => {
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

export interface Folding {
  readonly state: TableState;
  readonly update: Update;
  /** The rows of all pages. */
  readonly grid: Grid;
  readonly pageSize: number | undefined;
  /** The button that was pressed. It may move to another row, which makes it a new element. */
  readonly pressed: { current: string | undefined };
}

export const foldButtonsPass =
  ({ state, update, grid, pageSize, pressed }: Folding): Pass =>
  (plan) => {
    const done = new Set<Line>();
    return eachRow((row, section) => {
      const { boxes, contents } = row;
      boxes.forEach((box, index) => {
        const nests = row.row.heads?.nests && box.x === plan.stub;
        const group = nests
          ? row.row.heads
          : box.tag === 'th' && groupOf(cellOf(plan, row, box), section);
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
        // A record's cell may hold a link, which cannot stand in a button.
        contents[index] = nests
          ? [
              createTag('button', { ...attrs, 'aria-label': textOf(contents[index]) || name }),
              contents[index],
            ].flat()
          : createTag('button', attrs, contents[index]);
      });
    });
  };

/** The group that a header stands for. */
function groupOf(cell: Cell | undefined, section: Section): Line | undefined {
  if (!cell || section.type === 'foot') return undefined;
  const line: Line = isBody(section) ? cell.row : cell.col;
  return line.parent && line.children && !line.totalOf && (isBody(section) || line.size > 1)
    ? line
    : undefined;
}

const firstRowOf = (grid: Grid, group: Line): number =>
  bodyRows(grid, 'shown').findIndex((row) => isWithin(row, group));
