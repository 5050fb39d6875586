import type { Attributes } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { bodyRows, isBody } from '../../../core/grid/grid.js';
import { isWithin } from '../../../core/grid/lines.js';
import type { Line } from '../../../core/grid/model.js';
import { cellOf } from '../../../core/layout/plan.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow } from '../../../core/passes/pass.js';
import { wrapLabel } from '../../../features/sort-links/controls-in-labels.js';
import type { Stage } from '../../interactive/control.js';
import { groupOf } from '../../interactive/headers.js';
import { arrow, rowButton } from '../../interactive/kit.js';
import { pathNamings } from '../../interactive/names.js';
import type { Filtering } from '../filtering/types.js';
import { localSizeOf } from '../paging/paging.js';
import type { Paging } from '../paging/types.js';
import type { Server } from '../server/server.js';
import { colFolds, rowFolds } from './folds.js';
import type { Folding } from './types.js';

export type Uses = Filtering & Paging & Server;

/** Holds the button that was pressed. It may move to another row, which makes it a new element. */
const createPressed = (): { current?: string; waits?: boolean } => ({});

export function buttonsPass(stage: Stage<Folding & Uses>): Pass {
  const { base, after, state, update, memo } = stage;
  const [rows, cols] = [rowFolds(stage), colFolds(stage)];
  const [pressed, pageSize, paths] = [memo(createPressed), localSizeOf(stage), pathNamings(base)];
  return (plan) => {
    const done = new Set<Line>();
    return eachRow((laid, section) => {
      const { row, boxes, contents } = laid;
      boxes.forEach((box, index) => {
        const nests = row.heads?.role === 'parent' && box.x === plan.stub;
        const group = nests
          ? row.heads
          : box.tag === 'th' && groupOf(cellOf(plan, laid, box), section);
        if (!group || done.has(group)) return;
        done.add(group);
        const ofRows = isBody(section);
        const folds = ofRows ? rows : cols;
        const name = paths.positional(group);
        const id = (): string => `${ofRows} ${paths.exact(group)}`;
        const isOpen = !folds.isFolded?.(group);
        const onClick = (): void => {
          Object.assign(pressed, { current: id(), waits: false });
          // A group that began on an earlier page folds up to there.
          const page =
            ofRows && pageSize ? Math.floor(firstRowOf(after.folds, group) / pageSize) : state.page;
          update({ ...folds.toggle(group), page });
        };
        const ref = (node: Partial<HTMLElement> | null): void => {
          if (!node || !pressed.current || pressed.current !== id()) return;
          const page = node.ownerDocument;
          // A server's rows come later, and by then the reader may have moved on.
          if (!pressed.waits || page?.activeElement === page?.body) node.focus?.();
          pressed.waits = !!stage.options.loading;
          if (!pressed.waits) pressed.current = undefined;
        };
        const wrap = (label: unknown, named: Attributes): unknown =>
          rowButton(
            stage,
            { ...named, className: 'spanwise-fold', 'aria-expanded': `${isOpen}`, ref },
            onClick,
            [arrow(stage, isOpen ? 'down' : 'right'), label].flat(),
          );
        const content = contents[index];
        // A record's cell is the user's, so the button stands beside it.
        contents[index] = nests
          ? [wrap(null, { 'aria-label': textOf(content) || name }), content].flat()
          : wrapLabel(content, name, wrap);
      });
    });
  };
}

const firstRowOf = (grid: Grid, group: Line): number =>
  bodyRows(grid, 'shown').findIndex((row) => isWithin(row, group));
