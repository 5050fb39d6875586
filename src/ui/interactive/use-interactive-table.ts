import type { Props } from '../../core/base/attributes.js';
import type { Name } from '../../core/base/names.js';
import type { Grid } from '../../core/grid/grid.js';
import { emitTable } from '../../core/jsx/emit.js';
import { gridOf } from '../../core/jsx/table-grid.js';
import type { LayoutOptions, Plan } from '../../core/layout/plan.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import { planTable } from '../../core/passes/plan-table.js';
import { GRID_FEATURES } from '../../features/all.js';
import { detailTestOf } from '../../features/details/details.js';
import type { SortLinks } from '../../features/sort-links/sort-links.js';
import { useWrappers } from '../../features/wrappers/with-wrappers.js';
import { fromOutputs } from '../../features/wrappers/wrappers.js';
import type { TableState, TableWords } from '../controls/index.js';
import { CONTROLS } from '../controls/index.js';
import type { Control, Drawing, Stage } from './control.js';
import { KeptGrid } from './kept-grid.js';
import type { Framework, Kit } from './kit.js';
import { withLeadColumn } from './lead-column.js';
import type { CoreView } from './options.js';
import { recordsOf } from './row-ids.js';
import { watchSignals } from './signals.js';
import { runSteps, supply } from './stage.js';
import { createMemo } from './steps.js';
import { Watchers } from './watchers.js';

/** What `InteractiveTable` and `VirtualTable` each draw in their own way. */
export interface Scene extends Pick<Drawing, 'extent' | 'onSight'> {
  /** The current page, or all rows. It stays the same through a selection, say. */
  readonly grid: Grid;
  readonly kit: Kit<TableState, TableWords>;
  readonly hasDetail: LayoutOptions['hasDetail'];
  /** Lays out that grid, or a window of it, or another grid, with its controls. */
  plan(window?: Omit<PlanOptions, 'passes'>, other?: Grid): Plan;
  /** Call when new rows have come into sight, which may disagree with totals that are kept. */
  check(): void;
  /** The drawer puts here its way to scroll to a row. */
  readonly scroller: { current?: (name: Name) => boolean };
}

interface Drawn {
  readonly view: object;
  readonly element: unknown;
  readonly drawings: readonly Drawing[];
  readonly outdated: boolean;
}

type DrawScene = (scene: Scene) => unknown;

/** It is the region around a table that scrolls, and the event does not reach the table. */
export function withScrollHandler(plan: Plan): Plan {
  const { onScroll, ...attrs } = plan.attrs ?? {};
  return onScroll && plan.region ? { ...plan, attrs, region: { ...plan.region, onScroll } } : plan;
}

const drawWhole: DrawScene = ({ plan, kit }) =>
  emitTable(withScrollHandler(plan()), kit.runtime, kit.parts);

/** All of `InteractiveTable`, and with another `drawScene` all of `VirtualTable`. */
export const useInteractiveTable = (
  props: Props,
  framework: Framework,
  drawScene = drawWhole,
): unknown =>
  useWrappers(props, framework.runtime, (own, outputs) =>
    useDraw(own, outputs, framework, drawScene),
  );

const createKeptGrid = (): KeptGrid => new KeptGrid();
const createWatchers = (): Watchers => new Watchers();
const createScroller = (): Scene['scroller'] => ({});

function useDraw(
  given: Props,
  outputs: readonly unknown[],
  framework: Framework,
  drawScene: DrawScene,
): unknown {
  const { runtime } = framework;
  const set = CONTROLS;
  const [options, props] = set.readProps(given);
  const [kept, keep] = runtime.useState(() => ({
    ...set.initial,
    ...set.readState(options.defaultState),
  }));
  const [, setTurn] = runtime.useState(() => ({}));
  const [memo] = runtime.useState(createMemo);
  const redraw = (): void => setTurn({});
  const state = { ...kept, ...set.readState(options.state) };
  const isVirtual = drawScene !== drawWhole;
  const buildFrom = (own: Props): Grid => gridOf(own, GRID_FEATURES, fromOutputs(outputs, runtime));
  const render = supply(
    { set, framework, options, props, state, memo, isVirtual, keep, redraw },
    buildFrom,
  );
  const watchers = memo(createWatchers);
  const build = (): Grid => buildFrom(render.props);

  const draw = (base: Grid): Drawn => {
    const { stage, audit } = runSteps(base, render);
    const view = viewOf(stage, set.controls);
    const drawings = set.controls.flatMap((control) => control.draw?.(stage, view) ?? []);
    const scene = sceneOf(stage, drawings, () => audit.outdated && redraw());
    const tools = allOf(drawings, 'tool');
    const element = runtime.create(
      'div',
      Object.assign(
        { className: 'spanwise-interactive', ref: watchers.attach },
        ...allOf(drawings, 'attrs'),
      ),
      tools.some(Boolean)
        ? runtime.create('div', { className: 'spanwise-toolbar' }, ...tools)
        : null,
      ...allOf(drawings, 'above').map((above) => above?.((grid, own) => scene.plan(own, grid))),
      drawScene(scene),
      ...allOf(drawings, 'below'),
      framework.tracksSignals?.() ? watchSignals(base, build, redraw, runtime) : null,
    );
    return { view, element, drawings, outdated: audit.outdated };
  };
  const grid = memo(createKeptGrid);
  const first = draw(grid.get([render.props, outputs], kept, options.state, build));
  const { view, element, drawings } = first.outdated ? draw(grid.rebuild(build)) : first;
  runtime.useCommit(() => {
    if (options.viewRef) options.viewRef.current = view;
    watchers.commit(drawings.flatMap(({ watcher }) => watcher ?? []));
  });
  return element;
}

/** What the controls give for one place, in their order. */
const allOf = <Place extends keyof Drawing>(
  drawings: readonly Drawing[],
  place: Place,
): Drawing[Place][] => drawings.filter((one) => place in one).map((one) => one[place]);

function viewOf(stage: Stage, controls: readonly Control[]): object {
  const { state, update, after, memo } = stage;
  const view: CoreView<object, unknown> = {
    state,
    update,
    grid: after.rows,
    get records() {
      return memo(recordsOf, after.rows);
    },
    scrollToRow: (name) => memo(createScroller).current?.(name) ?? false,
  };
  for (const control of controls) {
    Object.defineProperties(view, Object.getOwnPropertyDescriptors(control.view?.(stage) ?? {}));
  }
  return view;
}

function sceneOf(stage: Stage, drawings: readonly Drawing[], check: () => void): Scene {
  const { page, dress } = stage.after;
  const { sortLinks }: { sortLinks?: SortLinks; components?: object } = stage.props;
  const plans = allOf(drawings, 'plan');
  const options: PlanOptions = Object.assign({ sortLinks, numbered: page }, ...plans, {
    passes: plans.flatMap((plan) => plan?.passes ?? []),
  });
  const leads = allOf(drawings, 'lead');
  return {
    grid: page,
    kit: stage as unknown as Scene['kit'],
    hasDetail: options.hasDetail ?? detailTestOf(page),
    scroller: stage.memo(createScroller),
    check,
    extent: allOf(drawings, 'extent').find(Boolean),
    onSight: allOf(drawings, 'onSight').find(Boolean),
    plan(window, grid = dress) {
      const plan = planTable(grid, { ...options, ...window });
      return leads.some(Boolean) ? withLeadColumn(plan, leads, stage) : plan;
    },
  };
}
