import type { Props } from '../../core/base/attributes.js';
import { toLength } from '../../core/base/attributes.js';
import { fail, quote } from '../../core/base/errors.js';
import type { Grid } from '../../core/grid/grid.js';
import { emitTable } from '../../core/jsx/emit.js';
import { regionOf } from '../../core/passes/plan-table.js';
import type { Framework } from '../interactive/kit.js';
import { step } from '../interactive/steps.js';
import type { Scene } from '../interactive/use-interactive-table.js';
import { useInteractiveTable, withScrollHandler } from '../interactive/use-interactive-table.js';
import { windowsCols } from './columns/clip.js';
import { planFrame } from './plan-frame.js';
import { ShownRows } from './shown-rows.js';
import { Viewport } from './viewport.js';

export interface VirtualOptions {
  /** The height of the scrolling region: a number of pixels, or a CSS length. */
  height: number | string;
  /** Whether only the columns in sight are rendered. By default they are if there are over 40. */
  virtualCols?: boolean;
}

/** What a virtual table needs of a framework besides. */
export interface VirtualHooks {
  readonly useId: () => string;
  /** Gives a function that renders the component again before the next paint. */
  readonly useRedraw: () => () => void;
}

interface RowsProps extends Pick<VirtualOptions, 'virtualCols'> {
  readonly scene: Scene;
  readonly height: string;
}

/** What a server assumes for a height that is not in pixels. */
const USUAL_HEIGHT = 800;

/** Makes the render function of `VirtualTable` for a framework. */
export function createVirtualTable(
  framework: Framework,
  { useId, useRedraw }: VirtualHooks,
): (props: Props) => unknown {
  const { runtime } = framework;

  // A component of its own, so that scrolling renders the rows alone and builds no grid.
  function VirtualRows({ scene, height, virtualCols }: RowsProps): unknown {
    const redraw = useRedraw();
    const id = useId();
    const [{ viewport, rowsOf, detailsOf }] = runtime.useState(() => ({
      viewport: new Viewport(Number(/^([\d.]+)px$/.exec(height)?.[1] ?? USUAL_HEIGHT), redraw),
      rowsOf: step((grid: Grid) => new ShownRows(grid)),
      detailsOf: step((body: ShownRows, isOpen: Scene['hasDetail']) => body.withDetails(isOpen)),
    }));
    const { sort, filter, colFilters, page } = scene.kit.state;
    const order = JSON.stringify([sort, filter, colFilters, page]);
    const frame = viewport.frame(rowsOf(scene.grid), order, windowsCols(scene.grid, virtualCols));
    const drawn = planFrame(scene, frame, detailsOf(frame.body, scene.hasDetail), id);
    runtime.useCommit(() => {
      scene.scroller.current = viewport.scrollToRow;
      viewport.commit(frame, drawn, height);
      scene.check();
      if (frame.body.count) scene.onSight?.(frame.window[0], frame.window[1] - 1);
    });
    const style = {
      height,
      maxHeight: 'none',
      overflow: 'auto',
      // A scroll bar that comes or goes changes no width.
      scrollbarGutter: 'stable',
      // Nor do the held columns: a parent that fits its content sees the table as it was measured.
      ...(typeof frame.widths === 'object' && {
        contain: 'inline-size',
        containIntrinsicInlineSize: `${frame.widths.natural}px`,
      }),
      position: 'relative',
      // The browser's own anchoring would move the rows a second time.
      overflowAnchor: 'none',
      '--spanwise-stuck': `${Math.round(frame.covered)}px`,
    };
    const region = {
      ...regionOf(scene.grid.settings),
      // The table's own direction says at which side scrolling starts.
      dir: frame.scrollsSideways ? drawn.plan.attrs?.dir : undefined,
      style,
      ref: viewport.attach,
      onKeyDown: viewport.onKeyDown,
    };
    return emitTable(withScrollHandler({ ...drawn.plan, region }), runtime, scene.kit.parts);
  }

  return function useVirtualTable({ height, virtualCols, ...props }) {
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
    return useInteractiveTable(props, framework, (scene) =>
      runtime.create(VirtualRows, {
        scene,
        virtualCols,
        height: toLength(height as string | number),
      }),
    );
  };
}
