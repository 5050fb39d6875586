import type { Attributes } from '../base/attributes.js';
import { textOf } from '../base/content.js';
import type { Grid } from '../grid/grid.js';
import { bodyRows, isBody } from '../grid/grid.js';
import { dottedName, isWithin } from '../grid/lines.js';
import type { Cell, Line, Section } from '../grid/model.js';
import { cellOf } from '../layout/plan.js';
import { wrapLabel } from '../passes/controls-in-labels.js';
import type { Pass } from '../passes/pass.js';
import { eachRow } from '../passes/pass.js';
import { sortControls } from '../passes/sort-links.js';
import { rowGroupName } from './fold.js';
import type { Click, Kit } from './kit.js';
import { arrow, button, rowButton } from './kit.js';
import { nextSort, toggle } from './state.js';

export const sortButtonsPass =
  (kit: Kit): Pass =>
  (plan) => {
    const { sort } = kit.state;
    return sortControls(plan, sort[0], (content, col, named) => {
      const rank = sort.findIndex((key) => key.col === col);
      const direction = sort[rank]?.direction;
      const attrs = {
        ...named,
        className: 'spanwise-sort',
        // Only one header may have aria-sort, so a second key shows through these.
        'data-direction': direction,
        'data-rank': rank >= 0 && sort.length > 1 ? rank + 1 : undefined,
      };
      const onClick = ({ shiftKey }: Click): void =>
        kit.update({ sort: nextSort(sort, col, shiftKey), page: 0 });
      return button(
        kit,
        attrs,
        onClick,
        [content, direction && arrow(kit, direction === 'asc' ? 'up' : 'down')].flat(),
      );
    });
  };

export interface Folding {
  /** The rows of all pages. */
  readonly grid: Grid;
  readonly pageSize: number | undefined;
  /** The button that was pressed. It may move to another row, which makes it a new element. */
  readonly pressed: { current: string | undefined };
}

export const foldButtonsPass =
  (kit: Kit, { grid, pageSize, pressed }: Folding): Pass =>
  (plan) => {
    const { state } = kit;
    const done = new Set<Line>();
    return eachRow((laid, section) => {
      const { row, boxes, contents } = laid;
      boxes.forEach((box, index) => {
        const nests = row.heads?.nests && box.x === plan.stub;
        const group = nests
          ? row.heads
          : box.tag === 'th' && groupOf(cellOf(plan, laid, box), section);
        if (!group || done.has(group)) return;
        done.add(group);
        const ofRows = isBody(section);
        const list = ofRows ? 'foldedRows' : 'foldedCols';
        const name = ofRows ? rowGroupName(grid, section, group) : dottedName(group);
        const id = `${list} ${name}`;
        const isOpen = !state[list].includes(name);
        const onClick = (): void => {
          pressed.current = id;
          // A group that began on an earlier page folds up to there.
          const page =
            ofRows && pageSize ? Math.floor(firstRowOf(grid, group) / pageSize) : state.page;
          kit.update({ [list]: toggle(state[list], name), page });
        };
        const ref = (node: { focus?(): void } | null): void => {
          if (!node || pressed.current !== id) return;
          pressed.current = undefined;
          node.focus?.();
        };
        const wrap = (label: unknown, named: Attributes): unknown =>
          rowButton(
            kit,
            { ...named, className: 'spanwise-fold', 'aria-expanded': `${isOpen}`, ref },
            onClick,
            [arrow(kit, isOpen ? 'down' : 'right'), label].flat(),
          );
        const content = contents[index];
        // A record's cell is the user's, so the button stands beside it.
        contents[index] = nests
          ? [wrap(null, { 'aria-label': textOf(content) || name }), content].flat()
          : wrapLabel(content, name, wrap);
      });
    });
  };

/** The group that a header stands for. */
export function groupOf(cell: Cell | undefined, section: Section): Line | undefined {
  if (!cell || section.type === 'foot') return undefined;
  const line: Line = isBody(section) ? cell.row : cell.col;
  return line.parent && line.children && !line.totalOf && (isBody(section) || line.size > 1)
    ? line
    : undefined;
}

const firstRowOf = (grid: Grid, group: Line): number =>
  bodyRows(grid, 'shown').findIndex((row) => isWithin(row, group));
