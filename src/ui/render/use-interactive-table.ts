// Binds a controller to a component, for any framework. Each render takes a snapshot, collects the
// controls' decorations, and renders the toolbar, the table and the pager.

import type { Props } from '../../core/base/attributes.js';
import type { Grid } from '../../core/grid/grid.js';
import { readComponents } from '../../core/jsx/components.js';
import { emitTable } from '../../core/jsx/emit.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { gridOf } from '../../core/jsx/table-grid.js';
import type { Wrappers } from '../../core/jsx/walk.js';
import type { Plan } from '../../core/layout/plan.js';
import type { PlanOptions } from '../../core/passes/plan-table.js';
import { planTable } from '../../core/passes/plan-table.js';
import { fromOutputs } from '../../features/wrappers/wrappers.js';
import type { Decoration, LayOut, RenderContext } from '../controller/control.js';
import type { GridBuilder } from '../controller/controller.js';
import { TableController } from '../controller/controller.js';
import type { TableSetup } from '../controller/setup.js';
import type { Framework } from '../widgets/widgets.js';
import { WIDGET_TAGS } from '../widgets/widgets.js';
import { Effects } from './effects.js';
import { watchSignals } from './signals.js';

/** Moves `onScroll` to the region around a table, since that is what scrolls. */
export function withScrollHandler(plan: Plan): Plan {
  const { onScroll, ...attrs } = plan.attrs ?? {};
  return onScroll && plan.region ? { ...plan, attrs, region: { ...plan.region, onScroll } } : plan;
}

/** Implements `InteractiveTable`, and with one more control `VirtualTable`. */
export function useInteractiveTable(
  props: Props,
  setup: TableSetup,
  framework: Framework,
): unknown {
  const features: readonly FeatureDefinition[] = setup.features;
  return features.find(({ host }) => host)!.host!(props, framework.runtime, (own, wrappers) =>
    useController(own, wrappers, setup, framework),
  );
}

function useController(
  props: Props,
  wrappers: Wrappers,
  setup: TableSetup,
  framework: Framework,
): unknown {
  const { runtime } = framework;
  const [, rerender] = runtime.useState(() => ({}));
  const [{ controller, effects, ref }] = runtime.useState(() => {
    const controller = new TableController(setup, props.defaultState, () => rerender({}));
    const effects = new Effects();
    const ref = (root: HTMLElement | null): void => {
      if (!root) controller.stop();
      effects.setRoot(root);
    };
    return { controller, effects, ref };
  });
  const { outputs } = wrappers;
  const builder: GridBuilder = {
    inputs: outputs,
    // Walking the children consumes the outputs, so each walk gets its own reader.
    build: (own, features) =>
      gridOf(own, features, outputs ? fromOutputs(outputs, runtime) : wrappers),
  };

  const renderOnce = () => {
    const { create } = runtime;
    const render = controller.render(props, builder);
    const { snapshot } = render;
    const context = {
      ...snapshot,
      ...framework,
      create,
      parts: readComponents(props.components, WIDGET_TAGS),
    };
    const decorations = controller.controls.flatMap((control) => control.render?.(context) ?? []);
    const layOut = layOutWith(decorations, context);
    const tools = allOf(decorations, 'tools').flat();
    const rebuild = (): Grid => builder.build(snapshot.props, setup.features);
    const element = create(
      'div',
      Object.assign({ className: 'spanwise-interactive', ref }, ...allOf(decorations, 'attrs')),
      tools.some(Boolean) ? create('div', { className: 'spanwise-toolbar' }, ...tools) : null,
      ...allOf(decorations, 'above').map((above) => above?.(layOut)),
      allOf(decorations, 'table')[0]?.(layOut) ??
        emitTable(withScrollHandler(layOut(snapshot.grid)), runtime, context.parts),
      ...allOf(decorations, 'below'),
      framework.tracksSignals?.() && !snapshot.options.source
        ? watchSignals(snapshot.rows.grid, rebuild, controller.rebuild, runtime)
        : null,
    );
    return { render, decorations, element };
  };
  const first = renderOnce();
  const { render, decorations, element } = controller.hasOutdatedTotals ? renderOnce() : first;
  runtime.useCommit(() => {
    controller.commit(render);
    effects.commit(decorations.flatMap(({ effect }) => effect ?? []));
  });
  return element;
}

/** What the controls give for one part, in their order. */
const allOf = <Part extends keyof Decoration>(
  decorations: readonly Decoration[],
  part: Part,
): Decoration[Part][] => decorations.filter((one) => part in one).map((one) => one[part]);

function layOutWith(
  decorations: readonly Decoration[],
  { props, rows, isVirtual, grid: renderedGrid }: RenderContext,
): LayOut {
  const plans = allOf(decorations, 'plan');
  const shared: PlanOptions = Object.assign(
    { sortLinks: props.sortLinks, numbered: renderedGrid, onScreen: !isVirtual },
    ...plans,
    {
      passes: plans.flatMap((plan) => plan?.passes ?? []),
    },
  );
  const leads = allOf(decorations, 'lead');
  const decorate = (grid: Grid): Grid =>
    decorations.reduce((last, one) => one.grid?.(last) ?? last, grid);
  let decorated: Grid | undefined;
  return (grid, options) => {
    // A virtual table lays the same rows out again for each scroll.
    if (grid === renderedGrid) decorated ??= decorate(grid);
    const plan = planTable(grid === renderedGrid ? decorated! : decorate(grid), {
      ...shared,
      ...options,
    });
    return leads.find(Boolean)?.addAll(plan, leads, rows.grid) ?? plan;
  };
}
