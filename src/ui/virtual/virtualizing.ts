// `VirtualTable` is an interactive table with one more control, which renders only the rows near the
// viewport and spacers for the rest. The `<table>` is a component of its own, so that scrolling builds
// no grid. In this folder, the "region" is the scroll container, the "window" is the range of rows in
// the viewport and the overscan, and a "frame" describes what to render at one scroll position.

import { toLength } from '../../core/base/attributes.js';
import { fail, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import type { Grid, Settings } from '../../core/grid/grid.js';
import { keyOf } from '../../core/grid/lines.js';
import { perList } from '../../core/grid/lists.js';
import type { Col, List } from '../../core/grid/model.js';
import { emitTable } from '../../core/jsx/emit.js';
import { regionOf } from '../../core/passes/plan-table.js';
import type { Control, LayOut, RenderContext, TableHandle } from '../controller/control.js';
import { withScrollHandler } from '../render/use-interactive-table.js';
import { VisibleBlocks } from '../rows/source/visible-blocks.js';
import { memoize } from '../state/memoize.js';
import { rowOrderOf } from '../state/state.js';
import { ShownRows } from './base/shown-rows.js';
import { virtualizesCols } from './columns/clip.js';
import { planFrame } from './plan-frame.js';
import { Viewport } from './viewport.js';
import { visiblePart } from './visible-part.js';
import { measureUnlocked } from './width-lock.js';

/** What a virtual table needs of a framework, besides what every table does. */
export interface VirtualHooks {
  readonly useId: () => string;
  /** Gives a function that renders the component again before the next paint. */
  readonly useRedraw: () => () => void;
}

interface RowsProps {
  readonly context: RenderContext;
  readonly layOut: LayOut;
  readonly table: TableHandle;
  readonly hooks: VirtualHooks;
  /** Receives the function that scrolls to a row. */
  onMount(scrollToRow: (name: Name) => boolean): void;
}

/** The height for server rendering, if `height` is not in pixels. */
const ASSUMED_HEIGHT = 800;

export const virtualizing = (hooks: VirtualHooks): Control<'virtualizing'> => ({
  name: 'virtualizing',
  options: { height: '', virtualCols: '' },
  virtual: { trackBlocks: (onChange) => new VisibleBlocks(onChange), visiblePart, measureUnlocked },
  check({ height, virtualCols }) {
    if (
      !(typeof height === 'number'
        ? height > 0 && height < Infinity
        : typeof height === 'string' && height)
    ) {
      fail(
        'invalid-option',
        `VirtualTable needs a height, such as 500 or "70vh", not ${quote(height)}.`,
      );
    }
    if (virtualCols !== undefined && typeof virtualCols !== 'boolean')
      fail('invalid-option', `virtualCols must be true or false, not ${quote(virtualCols)}.`);
  },
  create(table) {
    let scrollToRow = (_: Name): boolean => false;
    const onMount: RowsProps['onMount'] = (scroll) => {
      scrollToRow = scroll;
    };
    return {
      view: () => ({ scrollToRow: (name) => scrollToRow(name) }),
      render(context) {
        context.shared.hasColumnWindow = virtualizesCols(context.grid, context.options.virtualCols);
        return {
          table: (layOut) =>
            context.create(VirtualRows, { context, layOut, table, hooks, onMount }),
        };
      },
    };
  },
});

const idOfCols = perList((cols: List<Col>) => cols.slice().map(keyOf).join());

function VirtualRows({ context, layOut, table, hooks, onMount }: RowsProps): unknown {
  const { grid, options, page, parts, runtime, shared, state, view } = context;
  const height = toLength(options.height!);
  const redraw = hooks.useRedraw();
  const id = hooks.useId();
  const [{ viewport, rowsOf, detailsOf }] = runtime.useState(() => ({
    viewport: new Viewport(Number(/^([\d.]+)px$/.exec(height)?.[1] ?? ASSUMED_HEIGHT), redraw),
    rowsOf: memoize((rows: Grid) => new ShownRows(rows)),
    detailsOf: memoize((body: ShownRows, isOpen: Settings['hasDetail']) =>
      body.withDetails(isOpen),
    ),
  }));
  const colsId = `${idOfCols(grid.cols.shown)} ${shared.narrowed?.count}`;
  const frame = viewport.frame(
    rowsOf(grid),
    rowOrderOf(state) + state.page,
    colsId,
    !!shared.hasColumnWindow,
  );
  const rendered = planFrame(
    context,
    layOut,
    frame,
    detailsOf(frame.body, view.grid.settings.hasDetail),
    id,
  );
  runtime.useCommit(() => {
    onMount(viewport.scrollToRow);
    viewport.commit(frame, rendered, height);
    if (table.hasOutdatedTotals) table.rebuild();
    if (frame.body.count) page.onScroll?.(frame.window[0], frame.window[1] - 1);
  });
  const style = {
    height,
    maxHeight: 'none',
    overflow: 'auto',
    // A scroll bar that comes or goes changes no width.
    scrollbarGutter: 'stable',
    // Nor do the locked columns: a shrink-to-fit parent sees the width that was measured.
    ...(typeof frame.widths === 'object' && {
      contain: 'inline-size',
      containIntrinsicInlineSize: `${frame.widths.natural}px`,
    }),
    position: 'relative',
    // The browser's scroll anchoring would move the rows a second time.
    overflowAnchor: 'none',
    '--spanwise-stuck': `${Math.round(frame.stickyHeight)}px`,
  };
  const region = {
    ...regionOf(grid.settings),
    // The table's own direction says at which side scrolling starts.
    dir: frame.scrollsSideways ? rendered.plan.attrs?.dir : undefined,
    style,
    ref: viewport.attach,
    onKeyDown: viewport.onKeyDown,
  };
  return emitTable(withScrollHandler({ ...rendered.plan, region }), runtime, parts);
}
