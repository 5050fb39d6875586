// Fits a table to a narrow container by collapsing columns. `Fitter` measures the DOM and renders again
// until the table fits. The values of collapsed columns move to a list below each row, and their sort
// buttons and filters to a disclosure above the table.

import { countRows } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import type { Row } from '../../../core/grid/model.js';
import { splitRange } from '../../../core/grid/range.js';
import { controls } from '../../../features/controls/controls.js';
import { details } from '../../../features/details/details.js';
import type { Control, Decoration, RenderContext } from '../../controller/control.js';
import { rowOrderOf } from '../../state/state.js';
import { clipTo } from '../../widgets/clip.js';
import { Fitter } from './fitter.js';
import { headControls } from './head-controls.js';
import { hasPriorities, narrowingOrder } from './order.js';
import { withValueRows } from './value-rows.js';

/**
 * Collapses columns by `priority` in a narrow container. This affects only layout: the view keeps all
 * columns.
 */
export const narrowing: Control<'narrowing' | 'controls' | 'details' | 'records'> = {
  name: 'narrowing',
  needs: [controls, details],
  words: () => ({ moreColumns: 'More columns' }),
  create(table) {
    const fitter = new Fitter(table);
    return {
      render(context) {
        const { grid, shared } = context;
        if (!hasPriorities(grid) || shared.hasColumnWindow) return { above: null };
        if (!shared.isPrinting) return narrow(context, fitter);
        fitter.rendered = undefined;
        return { above: null, effect: fitter };
      },
    };
  },
};

function narrow(context: RenderContext, fitter: Fitter): Decoration {
  const { grid, isVirtual, shared, state, words } = context;
  const order = narrowingOrder(grid);
  const collapsed = new Set(order.slice(0, fitter.count));
  fitter.count = collapsed.size;
  fitter.rendered = {
    context,
    count: collapsed.size,
    most: order.length,
    content: JSON.stringify([
      rowOrderOf(state),
      state.page,
      countRows(grid),
      grid.cols.shown.map(dottedName),
    ]),
  };
  // The table must not widen the element that it is measured against. Nor may it shrink a shrink-to-fit
  // parent, or the columns could never be restored. A virtual table handles both itself.
  const style = isVirtual
    ? undefined
    : { display: 'grid', gridTemplateColumns: `minmax(0, ${collapsed.size ? '100vw' : '1fr'})` };
  if (!collapsed.size) return { above: null, attrs: { style }, effect: fitter };
  const rowsWithValues = new Set<Row>();
  shared.narrowed = { count: collapsed.size, rowsWithValues };
  return {
    grid: (decorated) => withValueRows(decorated, grid, collapsed, rowsWithValues),
    // With ranges, the foot keeps the notes of cells that are not laid out, under their numbers.
    plan: {
      clip: clipTo(
        grid.cols.shown.filter((col) => !collapsed.has(col)),
        grid,
      ),
      ranges: new Map(),
    },
    above: (layOut) =>
      headControls(
        context,
        words.moreColumns,
        layOut(grid, { clip: undefined, ranges: splitRange(grid, 0, 0) }),
        collapsed,
      ),
    attrs: { style, 'data-narrowed': '' },
    effect: fitter,
  };
}
