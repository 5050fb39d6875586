import type { Attributes } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import { isBody } from '../../../core/grid/grid.js';
import type { Line } from '../../../core/grid/model.js';
import { cellOf } from '../../../core/layout/plan.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow } from '../../../core/passes/pass.js';
import { pathIdsOf } from '../../../data/ids/paths.js';
import { wrapLabel } from '../../../features/sort-links/controls-in-labels.js';
import type { RenderContext } from '../../controller/control.js';
import { groupOfHeader } from '../../widgets/headers.js';
import { arrowIcon, rowButton } from '../../widgets/widgets.js';
import type { Folds } from './folds.js';

/** Puts a button into the header of each group, and keeps the focus on the one that was pressed. */
export class FoldButtons {
  /** A pressed button may move to another row, which remounts it. */
  #pressed: { id: string; isWaiting: boolean } | undefined;

  pass(context: RenderContext, folds: Folds): Pass {
    const { matches, page, rows, state, view } = context;
    const paths = pathIdsOf(rows.grid);
    const [isRowFolded, isColFolded] = [folds.rowTest(state, matches), folds.colTest(state)];

    const buttonFor =
      (group: Line, isRow: boolean) =>
      (label: unknown, named: Attributes): unknown => {
        const isOpen = !(isRow ? isRowFolded : isColFolded)(group);
        const id = (): string => `${isRow} ${paths.exact(group)}`;
        const onClick = (): void => {
          this.#pressed = { id: id(), isWaiting: false };
          view.update((current) =>
            isRow
              ? // Folding a group that starts on an earlier page goes to that page.
                {
                  ...folds.withRow(current, group, isOpen),
                  page: page.pageOf(group) ?? current.page,
                }
              : folds.withCol(current, group, isOpen),
          );
        };
        const ref = (node: Partial<HTMLElement> | null): void => {
          if (node && this.#pressed && this.#pressed.id === id())
            this.#refocus(node, rows.status.isLoading);
        };
        const attrs = { ...named, className: 'spanwise-fold', 'aria-expanded': `${isOpen}`, ref };
        return rowButton(
          context,
          attrs,
          onClick,
          [arrowIcon(context, isOpen ? 'down' : 'right'), label].flat(),
        );
      };

    return (plan) => {
      const done = new Set<Line>();
      return eachRow((laid, section) => {
        const { row, boxes, contents } = laid;
        boxes.forEach((box, index) => {
          const parent =
            row.heads?.role === 'parent' && box.x === plan.stub ? row.heads : undefined;
          const group =
            parent ?? (box.tag === 'th' && groupOfHeader(cellOf(plan, laid, box), section));
          if (!group || done.has(group)) return;
          done.add(group);
          const [content, name, wrap] = [
            contents[index],
            paths.positional(group),
            buttonFor(group, isBody(section)),
          ];
          // A record's cell is the user's, so the button stands beside it.
          contents[index] = parent
            ? [wrap(null, { 'aria-label': textOf(content) || name }), content].flat()
            : wrapLabel(content, name, wrap);
        });
      });
    };
  }

  #refocus(button: Partial<HTMLElement>, isLoading: boolean): void {
    const [pressed, page] = [this.#pressed!, button.ownerDocument];
    // A server's rows come later, and by then the reader may have moved on.
    if (!pressed.isWaiting || page?.activeElement === page?.body) button.focus?.();
    this.#pressed = isLoading ? { ...pressed, isWaiting: true } : undefined;
  }
}
